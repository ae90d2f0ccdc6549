-- run: check --solver greedy --order m
import Data.Char
both = \x -> (not x, ord x)
pick b = if b then 'y' else "no"

-- > order_m.hs:3:26: error: `x` does not have the type that is needed here [type-mismatch]
-- >   3 | both = \x -> (not x, ord x)
-- >     |                          ^
-- >   `x` has type         Bool
-- >   but is used here as  Char
-- >   note: `Char` is needed because of `ord` (3:22)
-- >   3 | both = \x -> (not x, ord x)
-- >     |                      ---
-- >   note: `Bool` comes from `not` (3:15)
-- >   3 | both = \x -> (not x, ord x)
-- >     |               ---
-- >   fix: remove `not x`: ord x
-- >   fix: remove `ord x`: not x
-- >
-- > order_m.hs:4:29: error: `"no"` does not have the type that is needed here [type-mismatch]
-- >   4 | pick b = if b then 'y' else "no"
-- >     |                             ^^^^
-- >   `"no"` has type         String
-- >   but the type needed is  Char
-- >   note: `Char` is needed because of `'y'` (4:20)
-- >   4 | pick b = if b then 'y' else "no"
-- >     |                    ---
-- >   fix: change the literal (4:20): "y"
-- >   fix: apply `head`: head "no"
-- >   fix: put it in a list (4:20): ['y']
-- > exit 1
