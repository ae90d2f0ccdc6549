-- run: check
area :: (Int, Int) -> Int
area (w, h) = w * h

square :: Int -> Int
square side = area side side

larger :: Int -> Int -> Int
larger a b = max (a, b)

total :: [Int] -> Int
total xs = foldr 0 (+) xs

lengths :: [String] -> [Int]
lengths names = map length

-- > arguments.hs:6:15: error: `area` takes 1 argument, but is given 2 [too-many-arguments]
-- >   6 | square side = area side side
-- >     |               ^^^^^^^^^^^^^^
-- >   `area` has type      (Int, Int) -> Int
-- >   but is used here as  Int        -> Int -> Int
-- >                        ~~~           ~~~~~~~~~~
-- >   note: `Int` is needed because of this signature (5:11)
-- >   5 | square :: Int -> Int
-- >     |           ----------
-- >   fix: pass the arguments as one tuple: area (side, side)
-- >
-- > arguments.hs:9:14: error: this result has the wrong type [type-mismatch]
-- >   9 | larger a b = max (a, b)
-- >     |              ^^^^^^^^^^
-- >   `max (a, b)` has type   (Int, Int) -> (Int, Int)
-- >   but the result must be  Int
-- >   note: `Int` is needed because of this signature (8:11)
-- >   8 | larger :: Int -> Int -> Int
-- >     |           -----------------
-- >   hint: `max (a, b)` may be missing 1 argument
-- >   fix: pass the arguments one by one: max a b
-- >   fix: use `maximum` in place of `max`: maximum (a, b)
-- >
-- > arguments.hs:12:12: error: the arguments of `foldr` are in the wrong order [argument-order]
-- >   12 | total xs = foldr 0 (+) xs
-- >      |            ^^^^^^^^^^^^^^
-- >   `foldr` has type     (a -> b -> b) -> b                               -> c a   -> b
-- >   but is used here as  Integer       -> (Integer -> Integer -> Integer) -> [Int] -> Int
-- >                        ~~~~~~~
-- >   hint: the code does not ask for `Integer` itself: that is the default for such a number
-- >   fix: reorder the arguments: foldr (+) 0 xs
-- >
-- > arguments.hs:15:17: error: this result has the wrong type [type-mismatch]
-- >   15 | lengths names = map length
-- >      |                 ^^^^^^^^^^
-- >   `map length` has type   [a b] -> [Int]
-- >   but the result must be  [Int]
-- >   note: `[Int]` is needed because of this signature (14:12)
-- >   14 | lengths :: [String] -> [Int]
-- >      |            -----------------
-- >   hint: `map length` may be missing 1 argument
-- >   fix: pass `names` as well: map length names
-- >   fix: remove the parameter `names` (15:1): lengths
-- >   fix: change the signature (14:12): Foldable b => a -> [b c] -> [Int]
-- > exit 1
