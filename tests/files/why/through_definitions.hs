-- run: why :5:1 --focus [!]
wrap v = [v]
size :: String -> Int
size = length
sizes = wrap (size "ab")

-- > through_definitions.hs:5:1:
-- >   5 | sizes = wrap (size "ab")
-- >     | ^^^^^
-- >   `sizes` has type [Int]
-- >                     ~~~
-- >   `Int` because the signature of `size` says `String -> Int` (3:9)
-- >   3 | size :: String -> Int
-- >     |         -------------
-- >     via 5:9: `wrap (size "ab")` is the value of `sizes`
-- >     via 5:9: `wrap` has type `a -> [a]`
-- >     via 2:1: `wrap` is defined here
-- >     via 2:10: `[v]` is the result of `wrap`
-- >     via 2:11: `v` is an element of a list
-- >     via 2:6: `v` is introduced here
-- >     via 5:9: `wrap` has type `a -> [a]`
-- >     via 5:15: `size "ab"` is the first argument of `wrap`
-- >     via 5:15: `size` has type `String -> Int`
-- > exit 0
