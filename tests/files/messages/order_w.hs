-- run: check --solver greedy --order w
import Data.Char
both = \x -> (not x, ord x)
pick b = if b then 'y' else "no"

-- > order_w.hs:3:22: error: `ord` does not fit the way it is used here [type-mismatch]
-- >   3 | both = \x -> (not x, ord x)
-- >     |                      ^^^^^
-- >   `ord` has type       Char -> Int
-- >   but is used here as  Bool -> a
-- >                        ~~~~
-- >   note: `Bool` is needed because of `not` (3:15)
-- >   3 | both = \x -> (not x, ord x)
-- >     |               ---
-- >   fix: remove `not x`: ord x
-- >   fix: remove `ord x`: not x
-- >
-- > order_w.hs:4:29: error: this branch has the wrong type [type-mismatch]
-- >   4 | pick b = if b then 'y' else "no"
-- >     |                             ^^^^
-- >   `"no"` has type          String
-- >   but each branch must be  Char
-- >   note: `Char` is needed because of `'y'` (4:20)
-- >   4 | pick b = if b then 'y' else "no"
-- >     |                    ---
-- >   fix: change the literal (4:20): "y"
-- >   fix: apply `head`: head "no"
-- >   fix: put it in a list (4:20): ['y']
-- > exit 1
