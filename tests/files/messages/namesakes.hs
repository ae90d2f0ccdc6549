-- run: check
import Prelude hiding (Maybe (..))

data Maybe a = Nothing | Just a

find :: Char -> Maybe Int
find key = lookup key []

-- > namesakes.hs:7:12: error: this result has the wrong type [type-mismatch]
-- >   7 | find key = lookup key []
-- >     |            ^^^^^^^^^^^^^
-- >   `lookup key []` has type  Prelude.Maybe a
-- >   but the result must be    Main.Maybe Int
-- >   note: `Main.Maybe Int` is needed because of this signature (6:9)
-- >   6 | find :: Char -> Maybe Int
-- >     |         -----------------
-- > exit 1
