-- run: check --solver greedy --order symmetric
import Data.Char
both = \x -> (not x, ord x)
pick b = if b then 'y' else "no"

-- > order_symmetric.hs:3:14: error: two parts of `(not x, ord x)` disagree about a type [type-mismatch]
-- >   3 | both = \x -> (not x, ord x)
-- >     |              ^^^^^^^^^^^^^^
-- >   one part has       Bool
-- >   but the other has  Char
-- >   note: `x` is used as `Bool` (3:19)
-- >   3 | both = \x -> (not x, ord x)
-- >     |                   -
-- >   note: `x` is used as `Char` (3:26)
-- >   3 | both = \x -> (not x, ord x)
-- >     |                          -
-- >   fix: remove `not x`: ord x
-- >   fix: remove `ord x`: not x
-- >
-- > order_symmetric.hs:4:10: error: two parts of `if b then 'y' else "no"` disagree about a type [type-mismatch]
-- >   4 | pick b = if b then 'y' else "no"
-- >     |          ^^^^^^^^^^^^^^^^^^^^^^^
-- >   one part has       String
-- >   but the other has  Char
-- >   note: `"no"` has type `String` (4:29)
-- >   4 | pick b = if b then 'y' else "no"
-- >     |                             ----
-- >   note: `Char` comes from here (4:20)
-- >   4 | pick b = if b then 'y' else "no"
-- >     |                    ---
-- >   fix: change the literal: "y"
-- >   fix: put it in a list: ['y']
-- >   fix: apply `show`: show 'y'
-- > exit 1
