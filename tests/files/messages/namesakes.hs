-- run: check
import Prelude hiding (Maybe (..))

data Maybe a = Nothing | Just a

find :: Char -> Maybe Int
find key = lookup key []

-- > namesakes.hs:7:12: error: `lookup` does not fit the way it is used here [type-mismatch]
-- >   7 | find key = lookup key []
-- >     |            ^^^^^^
-- >   `lookup` has type    Char -> [(Char, a)] -> Prelude.Maybe a
-- >   but is used here as  Char -> [(Char, a)] -> Main.Maybe Int
-- >                                               ~~~~~~~~~~~~~~
-- >   note: `Main.Maybe Int` is needed because of this signature (6:9)
-- >   6 | find :: Char -> Maybe Int
-- >     |         -----------------
-- > exit 1
