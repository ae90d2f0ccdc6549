-- run: check
data Colour = Red | Green deriving Show

data Size = Small | Large

isRed :: Colour -> Bool
isRed colour = colour == Red

smallest = minimum [Small, Large]

largest :: Show a => a -> a -> String
largest x y = show (max x y)

member :: a -> [a] -> Bool
member x = any (== x)

count :: [a] -> Bool
count [] = 0
count (_ : rest) = 1 + count rest

-- > declarations.hs:7:23: error: `==` cannot be used with `Colour`, which is not in the class `Eq` [missing-instance]
-- >   7 | isRed colour = colour == Red
-- >     |                       ^^
-- >   note: `Colour` comes from `Red` (7:26)
-- >   7 | isRed colour = colour == Red
-- >     |                          ---
-- >   fix: derive `Eq` for `Colour` (2:36): data Colour = Red | Green deriving (Show, Eq)
-- >
-- > declarations.hs:9:20: error: `minimum` cannot be used with `Size`, which is not in the class `Ord` [missing-instance]
-- >   9 | smallest = minimum [Small, Large]
-- >     |                    ^^^^^^^^^^^^^^
-- >   note: the conflict shows here (9:12)
-- >   9 | smallest = minimum [Small, Large]
-- >     |            -------
-- >   note: `Size` comes from `Small` (9:21)
-- >   9 | smallest = minimum [Small, Large]
-- >     |                     -----
-- >   fix: derive `Eq` and `Ord` for `Size` (4:26): data Size = Small | Large deriving (Eq, Ord)
-- >
-- > declarations.hs:12:21: error: `max` needs `Ord a`, which the signature does not provide [missing-constraint]
-- >   12 | largest x y = show (max x y)
-- >      |                     ^^^
-- >   note: this signature allows any type for `a` (11:12)
-- >   11 | largest :: Show a => a -> a -> String
-- >      |            --------------------------
-- >   hint: add `Ord a` to the context of the signature
-- >   fix: add `Ord a` to the signature (11:12): (Show a, Ord a) => a -> a -> String
-- >
-- > declarations.hs:15:17: error: `==` needs `Eq a`, which the signature does not provide [missing-constraint]
-- >   15 | member x = any (== x)
-- >      |                 ^^
-- >   note: this signature allows any type for `a` (14:11)
-- >   14 | member :: a -> [a] -> Bool
-- >      |           ----------------
-- >   hint: add `Eq a` to the context of the signature
-- >   fix: add `Eq a` to the signature (14:11): Eq a => a -> [a] -> Bool
-- >
-- > declarations.hs:18:12: error: this result has the wrong type [type-mismatch]
-- >   18 | count [] = 0
-- >      |            ^
-- >   `0` has type            Integer
-- >   but the result must be  Bool
-- >   note: `Bool` is needed because of `count` (19:24)
-- >   19 | count (_ : rest) = 1 + count rest
-- >      |                        -----
-- >   hint: the code does not ask for `Integer` itself: that is the default for such a number
-- >   fix: change the signature (17:10): Num b => [a] -> b
-- > exit 1
