-- run: check --types
import Data.Ix

data Suit = Clubs | Hearts deriving (Eq, Ord, Enum, Bounded, Ix, Show, Read)

data Rose a = Rose a [Rose a] deriving (Eq, Show)

newtype Tagged tag a = Tagged a deriving (Eq)

suits = [minBound .. maxBound :: Suit]

describe x = show (Rose x [])

-- The tag needs no instance.
sameTag :: Tagged (a -> a) Int -> Bool
sameTag x = x == x

-- > suits :: [Suit]
-- > describe :: Show a => a -> String
-- > sameTag :: Tagged (a -> a) Int -> Bool
-- > exit 0
