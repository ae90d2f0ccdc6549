-- run: why :3:22
greet name = "Hello, " ++ name
everyone = map greet [True, False]

-- > error_has_both_trails.hs:3:22:
-- >   3 | everyone = map greet [True, False]
-- >     |                      ^^^^^^^^^^^^^
-- >   `[True, False]` has type [Bool]
-- >                             ~~~~
-- >   `Bool` because `True` has type `Bool` (3:23)
-- >   3 | everyone = map greet [True, False]
-- >     |                       ----
-- >     via 3:23: `True` is an element of a list
-- >   `Bool` because `False` has type `Bool` (3:29)
-- >   3 | everyone = map greet [True, False]
-- >     |                             -----
-- >     via 3:29: `False` is an element of a list
-- >
-- >   but `map` expects [[Char]]
-- >                      ~~~~~~
-- >   `[Char]` is needed because `++` has type `[a] -> [a] -> [a]` (2:24)
-- >   2 | greet name = "Hello, " ++ name
-- >     |                        --
-- >     via 3:12: `map` has type `(a -> b) -> [a] -> [b]`
-- >     via 3:16: `greet` is the first argument of `map`
-- >     via 3:16: `greet` has type `[Char] -> [Char]`
-- >     via 2:1: `greet` is defined here
-- >     via 2:7: `name` is introduced here
-- >     via 2:27: `name` is the right operand of `++`
-- > exit 1
