-- run: check --no-fixes --directives phases.yaml
-- Heeren 2005, examples 9.3, 9.4 and 9.12.
import Combinators

question :: Parser Char String
question = (++) <$$> token "why" <**> symbol '?'

-- Phase 6 comes before phase 8.
neither = True <$$> "abc"

-- A local definition is generalised before any phase of the body.
twice = let p = not <$$> token "ab" in option ((++) <$$> p <**> p) []
polymorphic = let copy p = id <$$> p in (copy (symbol 'a'), copy (token "b"), True <$$> symbol 'c')

-- > phases.hs:6:12: error: (++) has type [a] -> [a] -> [a], which does not match String -> Char -> String [type-rule]
-- >   6 | question = (++) <$$> token "why" <**> symbol '?'
-- >     |            ^^^^
-- >
-- > phases.hs:9:21: error: the right operand is no parser [type-rule]
-- >   9 | neither = True <$$> "abc"
-- >     |                     ^^^^^
-- >   `"abc"` has type        String
-- >   but the type needed is  Parser a b
-- >
-- > phases.hs:12:17: error: the left operand of `<$$>` has the wrong type [type-mismatch]
-- >   12 | twice = let p = not <$$> token "ab" in option ((++) <$$> p <**> p) []
-- >      |                 ^^^
-- >   `not` has type      Bool   -> Bool
-- >   but `<$$>` expects  String -> a
-- >                       ~~~~~~
-- >   note: `String` is needed because of `token` (12:26)
-- >   12 | twice = let p = not <$$> token "ab" in option ((++) <$$> p <**> p) []
-- >      |                          -----
-- >
-- > phases.hs:13:79: error: the left operand is no function [type-rule]
-- >   13 | polymorphic = let copy p = id <$$> p in (copy (symbol 'a'), copy (token "b"), True <$$> symbol 'c')
-- >      |                                                                               ^^^^
-- >   `True` has type         Bool
-- >   but the type needed is  Char -> a
-- > exit 1
