-- run: check
name :: String
name = 7

half :: Int
half = 0.5

mean values = sum values / length values

product' = 2 (3 + 4)

-- > numbers.hs:3:8: error: the number `7` cannot be a value of type `String` [type-mismatch]
-- >   3 | name = 7
-- >     |        ^
-- >   `7` has type            Num a => a
-- >   but the type needed is  String
-- >   note: `String` comes from this signature (2:9)
-- >   2 | name :: String
-- >     |         ------
-- >
-- > numbers.hs:6:8: error: the number `0.5` cannot be a value of type `Int` [type-mismatch]
-- >   6 | half = 0.5
-- >     |        ^^^
-- >   `0.5` has type          Fractional a => a
-- >   but the type needed is  Int
-- >   note: `Int` comes from this signature (5:9)
-- >   5 | half :: Int
-- >     |         ---
-- >
-- > numbers.hs:8:26: error: `/` cannot be used with `Int`, which is not in the class `Fractional` [missing-instance]
-- >   8 | mean values = sum values / length values
-- >     |                          ^
-- >   note: `Int` comes from `length` (8:28)
-- >   8 | mean values = sum values / length values
-- >     |                            ------
-- >
-- > numbers.hs:10:12: error: the number `2` cannot be a value of type `a -> b` [type-mismatch]
-- >   10 | product' = 2 (3 + 4)
-- >      |            ^
-- >   `2` has type            Num c => c
-- >   but the type needed is  a -> b
-- >   note: `a -> b` comes from `2 (3 + 4)` (10:12)
-- >   10 | product' = 2 (3 + 4)
-- >      |            ---------
-- >   hint: `a -> b` is a function: perhaps an argument or an operator is missing
-- > exit 1
