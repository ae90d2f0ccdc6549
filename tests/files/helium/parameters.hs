-- run: check --heuristics helium --no-fixes --prelude teaching
add :: Int -> Int
add x y = x + y

-- > parameters.hs:3:1: error: `add` has 2 parameters, but its signature allows only 1 [too-many-parameters]
-- >   3 | add x y = x + y
-- >     | ^^^^^^^^^^^^^^^
-- >   the definition has type  Int -> Int -> Int
-- >   but the signature says   Int -> Int
-- >                                   ~~~
-- >   note: the conflict shows here (2:8)
-- >   2 | add :: Int -> Int
-- >     |        ----------
-- >   hint: a signature has a type for each parameter, and then one for the result
-- > exit 1
