-- run: check
name :: String
name = 7

half :: Int
half = 0.5

mean values = sum values / length values

product' = 2 (3 + 4)

-- > numbers.hs:3:8: error: the value of `name` has the wrong type [type-mismatch]
-- >   3 | name = 7
-- >     |        ^
-- >   `7` has type        Integer
-- >   but `name` must be  String
-- >   note: `String` is needed because of this signature (2:9)
-- >   2 | name :: String
-- >     |         ------
-- >   hint: the code does not ask for `Integer` itself: that is the default for such a number
-- >   fix: change the literal: "7"
-- >   fix: apply `show`: show 7
-- >
-- > numbers.hs:6:8: error: the value of `half` has the wrong type [type-mismatch]
-- >   6 | half = 0.5
-- >     |        ^^^
-- >   `0.5` has type      Double
-- >   but `half` must be  Int
-- >   note: `Int` is needed because of this signature (5:9)
-- >   5 | half :: Int
-- >     |         ---
-- >   hint: the code does not ask for `Double` itself: that is the default for such a number
-- >   fix: change the signature (5:9): Fractional a => a
-- >
-- > numbers.hs:8:28: error: `/` cannot be used with `Int`, which is not in the class `Fractional` [missing-instance]
-- >   8 | mean values = sum values / length values
-- >     |                            ^^^^^^^^^^^^^
-- >   note: the conflict shows here (8:26)
-- >   8 | mean values = sum values / length values
-- >     |                          -
-- >   note: `Int` comes from `length` (8:28)
-- >   8 | mean values = sum values / length values
-- >     |                            ------
-- >   fix: use `div` in place of `/`: sum values `div` length values
-- >   fix: apply `fromIntegral`: fromIntegral (length values)
-- >
-- > numbers.hs:10:12: error: `2` is not a function, but is given 1 argument [too-many-arguments]
-- >   10 | product' = 2 (3 + 4)
-- >      |            ^
-- >   `2` has type         Integer
-- >   but is used here as  Integer -> a
-- >   hint: the code does not ask for `Integer` itself: that is the default for such a number
-- >   fix: insert `*`: 2 * (3 + 4)
-- >   fix: remove `3 + 4`: 2
-- > exit 1
