-- run: check --no-fixes --directives implicit.yaml
-- Heeren 2005, example 9.1 continued. What is moved into `type` has the usual message, and an operand that is
-- placed after a check takes the blame for it.
import Combinators

context :: Parser Char Bool
context = reverse <$$> token "abc"

late = reverse <$$> "abc"
early = True <$$> token "abc"

-- > implicit.hs:7:11: error: the left operand of `<$$>` has the wrong type [type-mismatch]
-- >   7 | context = reverse <$$> token "abc"
-- >     |           ^^^^^^^
-- >   `reverse` has type  [Char] -> [Char]
-- >   but `<$$>` expects  String -> Bool
-- >                                 ~~~~
-- >   note: `Bool` is needed because of this signature (6:12)
-- >   6 | context :: Parser Char Bool
-- >     |            ----------------
-- >
-- > implicit.hs:9:21: error: `"abc"` does not have the type that is needed here [type-mismatch]
-- >   9 | late = reverse <$$> "abc"
-- >     |                     ^^^^^
-- >   `"abc"` has type        String
-- >   but the type needed is  Parser a b
-- >   note: `Parser a b` is needed because of `reverse <$$> "abc"` (9:8)
-- >   9 | late = reverse <$$> "abc"
-- >     |        ------------------
-- >
-- > implicit.hs:10:9: error: the left operand is no function [type-rule]
-- >   10 | early = True <$$> token "abc"
-- >      |         ^^^^
-- >   `True` has type         Bool
-- >   but the type needed is  String -> a
-- > exit 1
