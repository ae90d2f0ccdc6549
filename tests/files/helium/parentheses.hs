-- run: check --heuristics helium --no-fixes --prelude teaching
-- Thesis example 8.9
isEmpty :: Int -> Bool
isEmpty size = not size > 0

-- Example 8.10: these missing parentheses change the meaning but not the types, so nothing is reported.
triangle :: Int -> Int
triangle 0 = 0
triangle n = n + triangle n - 1

count :: String -> Int
count text = length words text

shout :: String -> String
shout text = map (toUpper text)

distance = abs -7

-- > parentheses.hs:4:16: error: `not` is applied before `>`, so it gets only a part of its argument [misplaced-parentheses]
-- >   4 | isEmpty size = not size > 0
-- >     |                ^^^^^^^^^^^^
-- >   `not` has type       Bool -> Bool
-- >   but is used here as  Int  -> Int
-- >                        ~~~     ~~~
-- >   note: `Int` is needed because of this signature (3:12)
-- >   3 | isEmpty :: Int -> Bool
-- >     |            -----------
-- >   hint: put parentheses around `size > 0`
-- >
-- > parentheses.hs:12:14: error: an argument of `length` needs parentheses [misplaced-parentheses]
-- >   12 | count text = length words text
-- >      |              ^^^^^^^^^^^^^^^^^
-- >   `length` has type    [a]                  -> Int
-- >   but is used here as  (String -> [String]) -> String -> Int
-- >                        ~~~~~~~~~~~~~~~~~~~~    ~~~~~~~~~~~~~
-- >   hint: put parentheses around `words text`
-- >
-- > parentheses.hs:15:14: error: these parentheses make one argument of several [misplaced-parentheses]
-- >   15 | shout text = map (toUpper text)
-- >      |              ^^^^^^^^^^^^^^^^^^
-- >   `toUpper` has type   Char -> Char
-- >   but is used here as  Char -> a -> b
-- >                                ~~~~~~
-- >   note: `a -> b` is needed because of `map` (15:14)
-- >   15 | shout text = map (toUpper text)
-- >      |              ---
-- >   hint: remove the parentheses around `toUpper text`
-- >
-- > parentheses.hs:17:12: error: this subtracts from `abs` instead of giving it a negative argument [misplaced-parentheses]
-- >   17 | distance = abs -7
-- >      |            ^^^^^^
-- >   `-` has type         (a -> a) -> (a -> a) -> a -> a
-- >   but is used here as  (a -> a) -> Int      -> b
-- >                                    ~~~
-- >   hint: put parentheses around `-7`
-- > exit 1
