-- run: check
import Prelude hiding (Maybe (..))

data Maybe a = Nothing | Just a

find :: Char -> Maybe Int
find key = lookup key []

-- > namesakes.hs:6:9: error: the definition does not have the type in its signature [type-mismatch]
-- >   6 | find :: Char -> Maybe Int
-- >     |         ^^^^^^^^^^^^^^^^^
-- >   the definition has type  Char -> Prelude.Maybe a
-- >   but the signature says   Char -> Main.Maybe Int
-- >                                    ~~~~~~~~~~~~~~
-- >   note: `Prelude.Maybe a` comes from `lookup` (7:12)
-- >   7 | find key = lookup key []
-- >     |            ------
-- > exit 1
