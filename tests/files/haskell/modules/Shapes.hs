module Shapes (Shape (Circle, Square), Scale (..), area, (<+>)) where

infixl 6 <+>

data Shape = Circle Double | Square Double | Blob

class Scale a where
  scale :: Double -> a -> a

instance Scale Shape where
  scale k (Circle r) = Circle (k * r)
  scale k (Square s) = Square (k * s)
  scale _ Blob = Blob

area (Circle r) = pi * r * r
area (Square s) = s * s
area Blob = secret

total <+> shape = total + area shape

secret = 0
