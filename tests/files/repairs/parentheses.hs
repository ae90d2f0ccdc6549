-- run: check
total :: [Int] -> Int
total xs = sum map abs xs

countdown :: Int -> [Int]
countdown 0 = []
countdown n = n : countdown n - 1

shout :: String -> IO ()
shout name = putStrLn "hello, " ++ length' name
  where length' = show . length

size :: [a] -> Int
size [] = 0
size [_ : rest] = 1 + size rest

-- > parentheses.hs:3:12: error: `sum` takes 1 argument, but is given 3 [too-many-arguments]
-- >   3 | total xs = sum map abs xs
-- >     |            ^^^^^^^^^^^^^^
-- >   `sum` has type       ((a -> b) -> Integer)    -> Integer
-- >   but is used here as  ((a -> b) -> [a] -> [b]) -> (Integer -> Integer) -> [Int] -> Int
-- >                                     ~~~~~~~~~~     ~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~
-- >   hint: the code does not ask for `Integer` itself: that is the default for such a number
-- >   fix: add parentheses: sum (map abs xs)
-- >
-- > parentheses.hs:7:31: error: `-` cannot be used with `[Int]`, which is not in the class `Num` [missing-instance]
-- >   7 | countdown n = n : countdown n - 1
-- >     |                               ^
-- >   note: `[Int]` comes from `countdown` (7:19)
-- >   7 | countdown n = n : countdown n - 1
-- >     |                   ---------
-- >   fix: add parentheses: countdown (n - 1)
-- >
-- > parentheses.hs:10:14: error: `++` does not fit the way it is used here [type-mismatch]
-- >   10 | shout name = putStrLn "hello, " ++ length' name
-- >      |              ^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^
-- >   `++` has type        [a]   -> [a]    -> [a]
-- >   but is used here as  IO () -> String -> IO ()
-- >                        ~~~~~              ~~~~~
-- >   fix: add parentheses: putStrLn ("hello, " ++ length' name)
-- >
-- > parentheses.hs:15:6: error: this pattern has the wrong type [type-mismatch]
-- >   15 | size [_ : rest] = 1 + size rest
-- >      |      ^^^^^^^^^^
-- >   `[_ : rest]` matches type  [[b]]
-- >   but the value has type     [a]
-- >                               ~
-- >   note: `[b]` comes from `:` (15:9)
-- >   15 | size [_ : rest] = 1 + size rest
-- >      |         -
-- >   note: `a` belongs to this signature (13:9)
-- >   13 | size :: [a] -> Int
-- >      |         ----------
-- >   hint: `a` stands for any type that the caller chooses, so it cannot be assumed to be `[b]`
-- >   fix: remove the brackets: (_ : rest)
-- > exit 1
