-- run: check --types
{-# LANGUAGE MultiParamTypeClasses #-}
class Convert a b where
  convert :: a -> b

class (Eq a, Convert a b, Convert b a) => Lossless a b where
  survives :: a -> b -> Bool
  survives x y = convert (convert x `asTypeOf` y) == x

instance Convert Bool Int where convert = fromEnum
instance Convert Int Bool where convert = (/= 0)
instance Lossless Bool Int
instance Convert a b => Convert [a] [b] where convert = map convert

-- The superclasses make `Eq a` and `Convert b a` redundant.
check x y = survives x y && x == convert y

bits :: [Int]
bits = convert [True, False]

-- > check :: Lossless a b => a -> b -> Bool
-- > bits :: [Int]
-- > exit 0
