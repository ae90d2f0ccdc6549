-- run: check --types
class Eq a => Sized a where
  size :: a -> Int
  isEmpty :: a -> Bool
  isEmpty x = size x == 0

instance Sized Bool where
  size _ = 1

instance Sized a => Sized [a] where
  size = sum . map size

sameOrEmpty x y = x == y || isEmpty [x]

-- > sameOrEmpty :: Sized a => a -> a -> Bool
-- > exit 0
