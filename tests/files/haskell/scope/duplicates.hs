-- run: check --types
data Colour = Red | Green | Red

size [] = 0
other = 'x'
size (_ : xs) = 1 + size xs

same x x = True

-- > size :: Num b => [a] -> b
-- > other :: Char
-- > same :: a -> b -> Bool
-- >
-- > duplicates.hs:2:29: error: `Red` is defined twice [duplicate-definition]
-- >   2 | data Colour = Red | Green | Red
-- >     |                             ^^^
-- >   note: the first is here (2:15)
-- >   2 | data Colour = Red | Green | Red
-- >     |               ---
-- >
-- > duplicates.hs:6:1: error: `size` is defined twice [duplicate-definition]
-- >   6 | size (_ : xs) = 1 + size xs
-- >     | ^^^^
-- >   note: the first is here (4:1)
-- >   4 | size [] = 0
-- >     | ----
-- >   hint: the equations of one function must stand together
-- >
-- > duplicates.hs:8:8: error: `x` is bound twice [duplicate-definition]
-- >   8 | same x x = True
-- >     |        ^
-- >   note: the first is here (8:6)
-- >   8 | same x x = True
-- >     |      -
-- >   hint: to compare two values, give them different names and use a guard
-- > exit 1
