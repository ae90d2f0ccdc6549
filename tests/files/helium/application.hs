-- run: check --heuristics helium --no-fixes --prelude teaching
-- Thesis example 8.12: a hole shows which argument is missing.
doubleAll :: [Int] -> [Int]
doubleAll ns = map (* 2)

-- Example 8.13: one argument alone is at fault.
lowerAll :: [Int] -> [Int]
lowerAll ns = map (-2) ns

shortened = take "abc"

letters = filter True isAlpha "a1"

greeting = "hello " "world"

both = True `not` False

size :: Int
size = length

-- > application.hs:4:16: error: `map` is missing 1 argument [missing-argument]
-- >   4 | doubleAll ns = map (* 2)
-- >     |                ^^^^^^^^^
-- >   `map` has type       (Int -> Int) -> [Int] -> [Int]
-- >   but is used here as  (Int -> Int) -> [Int]
-- >                                        ~~~~~
-- >   note: `[Int]` is needed because of this signature (3:14)
-- >   3 | doubleAll :: [Int] -> [Int]
-- >     |              --------------
-- >   hint: add the second argument
-- >
-- > application.hs:8:20: error: the first argument of `map` has the wrong type [type-mismatch]
-- >   8 | lowerAll ns = map (-2) ns
-- >     |                    ^^
-- >   `-2` has type      Int
-- >   but `map` expects  Int -> Int
-- >   note: `Int` comes from `2` (8:21)
-- >   8 | lowerAll ns = map (-2) ns
-- >     |                     -
-- >
-- > application.hs:10:13: error: `take` is missing 1 argument [missing-argument]
-- >   10 | shortened = take "abc"
-- >      |             ^^^^^^^^^^
-- >   `take` has type      Int    -> [a] -> [a]
-- >   but is used here as  String -> b
-- >                        ~~~~~~
-- >   hint: add the first argument
-- >
-- > application.hs:12:11: error: `filter` takes 2 arguments, but is given 3 [too-many-arguments]
-- >   12 | letters = filter True isAlpha "a1"
-- >      |           ^^^^^^^^^^^^^^^^^^^^^^^^
-- >   `filter` has type    (a -> Bool) -> [a]            -> [a]
-- >   but is used here as  Bool        -> (Char -> Bool) -> String -> b
-- >                        ~~~~           ~~~~~~~~~~~~~~    ~~~~~~~~~~~
-- >   hint: remove the first argument
-- >
-- > application.hs:14:12: error: `"hello "` is not a function, but is given 1 argument [too-many-arguments]
-- >   14 | greeting = "hello " "world"
-- >      |            ^^^^^^^^^^^^^^^^
-- >   `"hello "` has type  String
-- >   but is used here as  String -> a
-- >   hint: `"world"` counts as an argument, since no operator stands before it
-- >
-- > application.hs:16:8: error: `not` takes 1 argument, but is given 2 [too-many-arguments]
-- >   16 | both = True `not` False
-- >      |        ^^^^^^^^^^^^^^^^
-- >   `not` has type       Bool -> Bool
-- >   but is used here as  Bool -> Bool -> a
-- >                                ~~~~~~~~~
-- >   hint: only a function of two arguments can stand between two operands
-- >
-- > application.hs:19:8: error: the value of `size` has the wrong type [type-mismatch]
-- >   19 | size = length
-- >      |        ^^^^^^
-- >   `length` has type   [a] -> Int
-- >   but `size` must be  Int
-- >   note: `Int` is needed because of this signature (18:9)
-- >   18 | size :: Int
-- >      |         ---
-- >   hint: `length` may be missing 1 argument
-- > exit 1
