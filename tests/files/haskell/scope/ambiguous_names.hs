-- run: check --types
import Data.Map

lines = ["first", "second"]

count = length lines

positive xs = filter (> 0) xs

-- > lines :: [String]
-- >
-- > ambiguous_names.hs:6:16: error: `lines` is ambiguous: this file defines one, and `Prelude` has another [ambiguous-name]
-- >   6 | count = length lines
-- >     |                ^^^^^
-- >   hint: rename yours, or hide the other with `import Prelude hiding (lines)`
-- >
-- > ambiguous_names.hs:8:15: error: `filter` is ambiguous: there is one from `Prelude` and one from `Data.Map` [ambiguous-name]
-- >   8 | positive xs = filter (> 0) xs
-- >     |               ^^^^^^
-- >   hint: keep them apart with `import qualified Data.Map`, or hide one with `import Data.Map hiding (filter)`
-- > exit 1
