-- run: check --no-fixes --directives nested.yaml
-- Heeren 2005, example 9.9: matching starts at the top, so with three parsers rule 1 is never reached.
import Combinators

a = symbol 'a'
two = True <$$> a <**> a
first = True <$$> a <**> a <**> a
third = (,,) <$$> a <**> a <**> True

-- > nested.hs:6:7: error: rule 1 [type-rule]
-- >   6 | two = True <$$> a <**> a
-- >     |       ^^^^
-- >   `True` has type         Bool
-- >   but the type needed is  Char -> Char -> a
-- >
-- > nested.hs:7:9: error: rule 3 [type-rule]
-- >   7 | first = True <$$> a <**> a <**> a
-- >     |         ^^^^
-- >   `True` has type         Bool
-- >   but the type needed is  Char -> Char -> Char -> a
-- >
-- > nested.hs:8:33: error: rule 2 [type-rule]
-- >   8 | third = (,,) <$$> a <**> a <**> True
-- >     |                                 ^^^^
-- >   `True` has type         Bool
-- >   but the type needed is  Parser Char a
-- > exit 1
