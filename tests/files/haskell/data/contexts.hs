-- run: check --types
data Ord a => Sorted a = Sorted {items :: [a]}

clear sorted = sorted {items = ""}

data Tag a = Tag deriving (Ord)

instance Show a => Eq (Tag a)

-- The derived instance takes on the context of its superclass's.
before :: Show a => Tag a -> Bool
before tag = tag < Tag

-- > clear :: Ord a => Sorted a -> Sorted Char
-- > before :: Show a => Tag a -> Bool
-- > exit 0
