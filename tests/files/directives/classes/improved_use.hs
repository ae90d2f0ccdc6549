-- run: check --no-fixes
import Shapes

both x = (lay x, nurse x)
hen = both Hen

-- > improved_use.hs:5:12: error: the first argument of `both` has the wrong type [type-mismatch]
-- >   5 | hen = both Hen
-- >     |            ^^^
-- >   `Hen` has type      Hen
-- >   but `both` expects  Platypus
-- >   note: `Platypus` is needed because of `lay` (4:11)
-- >   4 | both x = (lay x, nurse x)
-- >     |           ---
-- >   hint: a class directive leaves no other type than `Platypus`: only the platypus is both
-- > exit 1
