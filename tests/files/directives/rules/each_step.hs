-- run: check --no-fixes --directives small_steps.yaml
-- Heeren 2005, example 9.1: the first step that fails speaks.
import Combinators

one = 1 <$$> symbol 'a'

two :: Parser Char String
two = reverse <$$> "abc"

three :: Int
three = reverse <$$> token "abc"

four :: Parser Bool String
four = reverse <$$> token "abc"

five = not <$$> symbol 'a'

six :: Parser Char Bool
six = reverse <$$> token "abc"

-- > each_step.hs:5:7: error: the left operand is no function [type-rule]
-- >   5 | one = 1 <$$> symbol 'a'
-- >     |       ^
-- >   `1` has type            Integer
-- >   but the type needed is  Char -> a
-- >
-- > each_step.hs:8:20: error: the right operand is no parser [type-rule]
-- >   8 | two = reverse <$$> "abc"
-- >     |                    ^^^^^
-- >   `"abc"` has type        String
-- >   but the type needed is  Parser Char [Char]
-- >
-- > each_step.hs:11:9: error: the context wants no parser [type-rule]
-- >   11 | three = reverse <$$> token "abc"
-- >      |         ^^^^^^^^^^^^^^^^^^^^^^^^
-- >
-- > each_step.hs:14:8: error: the symbols are of another type [type-rule]
-- >   14 | four = reverse <$$> token "abc"
-- >      |        ^^^^^^^^^^^^^^^^^^^^^^^^
-- >
-- > each_step.hs:16:8: error: the function cannot take the result [type-rule]
-- >   16 | five = not <$$> symbol 'a'
-- >      |        ^^^^^^^^^^^^^^^^^^^
-- >
-- > each_step.hs:19:7: error: the result is of another type [type-rule]
-- >   19 | six = reverse <$$> token "abc"
-- >      |       ^^^^^^^^^^^^^^^^^^^^^^^^
-- > exit 1
