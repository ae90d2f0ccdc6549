-- run: check --heuristics helium --no-fixes --prelude teaching
joined :: [Int] -> [Int] -> [Int]
joined front back = front : back

largest :: [Int] -> Int
largest ns = max ns

-- > siblings.hs:3:27: error: `:` does not fit here, but a related name does [similar-name]
-- >   3 | joined front back = front : back
-- >     |                           ^
-- >   `:` has type         [Int] -> [[Int]] -> [[Int]]
-- >   but is used here as  [Int] -> [Int]   -> [Int]
-- >                                  ~~~        ~~~
-- >   note: `Int` is needed because of this signature (2:11)
-- >   2 | joined :: [Int] -> [Int] -> [Int]
-- >     |           -----------------------
-- >   hint: use `++` instead
-- >
-- > siblings.hs:6:14: error: `max` does not fit here, but a related name does [similar-name]
-- >   6 | largest ns = max ns
-- >     |              ^^^
-- >   `max` has type       [Int] -> [Int] -> [Int]
-- >   but is used here as  [Int] -> Int
-- >                                 ~~~
-- >   note: `Int` is needed because of this signature (5:12)
-- >   5 | largest :: [Int] -> Int
-- >     |            ------------
-- >   hint: `max` may be missing 1 argument
-- >   hint: use `maximum` instead
-- > exit 1
