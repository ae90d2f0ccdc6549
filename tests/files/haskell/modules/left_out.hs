-- run: check --types
import Data.List (nub)
import Shapes

distinct xs = sort (nub xs)

nothing = area Blob

-- > left_out.hs:5:15: error: the variable `sort` is not in scope [unknown-name]
-- >   5 | distinct xs = sort (nub xs)
-- >     |               ^^^^
-- >   hint: it is in `Data.List`, but the list after `import Data.List` leaves it out
-- >   hint: did you mean `sqrt`?
-- >
-- > left_out.hs:7:16: error: the constructor `Blob` is not in scope [unknown-name]
-- >   7 | nothing = area Blob
-- >     |                ^^^^
-- >   hint: `Shapes` defines it, but leaves it out of its export list
-- > exit 1
