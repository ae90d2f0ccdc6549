-- run: check --heuristics helium --no-fixes --prelude teaching
-- Thesis example 8.8: paired, and in the wrong order too.
double :: Int -> Int
double n = n + n

doubles :: Int -> [Int]
doubles n = map ([1 .. n], double)

area :: (Int, Int) -> Int
area (width, height) = width * height

room = area 3 4

-- > currying.hs:7:13: error: `map` takes separate arguments, but is given a tuple [argument-tuple]
-- >   7 | doubles n = map ([1 .. n], double)
-- >     |             ^^^^^^^^^^^^^^^^^^^^^^
-- >   `map` has type       (a -> b)            -> [a] -> [b]
-- >   but is used here as  ([Int], Int -> Int) -> [Int]
-- >                        ~~~~~~~~~~~~~~~~~~~    ~~~~~
-- >   hint: give the components of the tuple as separate arguments, in this order: `double`, `[1 .. n]`
-- >
-- > currying.hs:12:8: error: `area` takes a tuple, but is given separate arguments [argument-tuple]
-- >   12 | room = area 3 4
-- >      |        ^^^^^^^^
-- >   `area` has type      (Int, Int) -> Int
-- >   but is used here as  Int        -> Int -> a
-- >                        ~~~           ~~~~~~~~
-- >   hint: make one tuple of `3`, `4`
-- > exit 1
