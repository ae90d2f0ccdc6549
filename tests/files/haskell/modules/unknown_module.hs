-- run: check --types
import Data.Lsit
import Char

-- > unknown_module.hs:2:8: error: cannot find the module `Data.Lsit` [unknown-module]
-- >   2 | import Data.Lsit
-- >     |        ^^^^^^^^^
-- >   hint: did you mean `Data.List`?
-- >
-- > unknown_module.hs:3:8: error: cannot find the module `Char` [unknown-module]
-- >   3 | import Char
-- >     |        ^^^^
-- >   hint: did you mean `Data.Char`?
-- > exit 1
