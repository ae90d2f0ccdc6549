-- run: check
data Shape = Circle Double | Empty

unit :: Shape
unit = (1.5 :: Double)

append :: [a] -> a -> [a]
append xs x = xs ++ x

half :: Int -> Int
half n = n / 2

initial :: Char
initial = "a"

describe :: Int -> String
describe n = "number " ++ n

-- > values.hs:5:9: error: the value of `unit` has the wrong type [type-mismatch]
-- >   5 | unit = (1.5 :: Double)
-- >     |         ^^^^^^^^^^^^^
-- >   `1.5 :: Double` has type  Double
-- >   but `unit` must be        Shape
-- >   note: `Shape` is needed because of this signature (4:9)
-- >   4 | unit :: Shape
-- >     |         -----
-- >   fix: apply `Circle`: Circle (1.5 :: Double)
-- >   fix: change the signature (4:9): Double
-- >
-- > values.hs:8:21: error: the right operand of `++` has the wrong type [type-mismatch]
-- >   8 | append xs x = xs ++ x
-- >     |                     ^
-- >   `x` has type      a
-- >   but `++` expects  [a]
-- >   note: `a` belongs to this signature (7:11)
-- >   7 | append :: [a] -> a -> [a]
-- >     |           ---------------
-- >   hint: `a` stands for any type that the caller chooses, so it cannot be assumed to be `[a]`
-- >   fix: put it in a list: [x]
-- >
-- > values.hs:10:9: error: `/` cannot be used with `Int`, which is not in the class `Fractional` [missing-instance]
-- >   10 | half :: Int -> Int
-- >      |         ^^^^^^^^^^
-- >   note: the conflict shows here (11:12)
-- >   11 | half n = n / 2
-- >      |            -
-- >   fix: use `div` in place of `/` (11:10): n `div` 2
-- >   fix: change the signature: Fractional a => a -> a
-- >
-- > values.hs:14:11: error: the value of `initial` has the wrong type [type-mismatch]
-- >   14 | initial = "a"
-- >      |           ^^^
-- >   `"a"` has type         String
-- >   but `initial` must be  Char
-- >   note: `Char` is needed because of this signature (13:12)
-- >   13 | initial :: Char
-- >      |            ----
-- >   fix: change the literal: 'a'
-- >
-- > values.hs:17:27: error: the right operand of `++` has the wrong type [type-mismatch]
-- >   17 | describe n = "number " ++ n
-- >      |                           ^
-- >   `n` has type      Int
-- >   but `++` expects  [Char]
-- >   note: `Int` comes from this signature (16:13)
-- >   16 | describe :: Int -> String
-- >      |             -------------
-- >   fix: apply `show`: show n
-- >   fix: change the signature (16:13): [Char] -> [Char]
-- > exit 1
