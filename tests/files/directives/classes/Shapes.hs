module Shapes where

class Similar a where alike :: a -> a -> Bool
instance Similar Int where alike = (==)

class Small a where small :: a -> Bool
class Round a where round' :: a -> Bool
class Solid a where solid :: a -> Bool
instance Small Int
instance Small Bool
instance Round Char
instance Solid Int
instance Solid Char

class Limited a where top :: a
class Countable a where next :: a -> a
instance Limited Int
instance Limited Char
instance Countable Int
instance Countable Double

class Empty a where never :: a -> ()

data Platypus = Platypus
data Hen = Hen
data Cow = Cow
class Egglayer a where lay :: a -> ()
class Mammal a where nurse :: a -> ()
instance Egglayer Platypus
instance Egglayer Hen
instance Mammal Platypus
instance Mammal Cow
