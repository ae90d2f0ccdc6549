-- run: check --no-fixes --directives assertions.yaml
-- Heeren 2005, example 11.12.
import Combinators

data Suit = Hearts | Spades deriving Eq

scalar = width True
result = not (width "ab")
functions = width [not]
suits = width [Hearts]
letters = width "ab"

open :: Eq a => [a] -> a
open xs = width xs

-- > assertions.hs:7:16: error: True must be a list [type-rule]
-- >   7 | scalar = width True
-- >     |                ^^^^
-- >   `True` has type         Bool
-- >   but the type needed is  [a]
-- >
-- > assertions.hs:8:15: error: width "ab" gives a value of type Char [type-rule]
-- >   8 | result = not (width "ab")
-- >     |               ^^^^^^^^^^
-- >
-- > assertions.hs:9:13: error: Bool -> Bool is not even in Eq [type-rule]
-- >   9 | functions = width [not]
-- >     |             ^^^^^^^^^^^
-- >
-- > assertions.hs:10:9: error: Suit has no order [type-rule]
-- >   10 | suits = width [Hearts]
-- >      |         ^^^^^^^^^^^^^^
-- >
-- > assertions.hs:11:11: error: Num Char does not hold [type-rule]
-- >   11 | letters = width "ab"
-- >      |           ^^^^^^^^^^
-- >
-- > assertions.hs:14:11: error: a has no order [type-rule]
-- >   14 | open xs = width xs
-- >      |           ^^^^^^^^
-- > exit 1
