-- run: check --heuristics helium --no-fixes --prelude teaching
-- Thesis example 8.4: a let expression has its body's type by construction, which is never blamed.
cubes :: Int
cubes = let cube n = n * n * n in map cube [1 .. 5]

-- Example 8.5: the context's demand is blamed, not the literal's own type.
answer :: Bool -> String
answer ok = if "ok" then "good" else "bad"

-- Example 8.7: an expression is blamed before a pattern.
negateRest (_ : rest) = not rest

-- > trust.hs:4:9: error: the value of `cubes` has the wrong type [type-mismatch]
-- >   4 | cubes = let cube n = n * n * n in map cube [1 .. 5]
-- >     |         ^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^
-- >   it has type          [Int]
-- >   but `cubes` must be  Int
-- >   note: `Int` is needed because of this signature (3:10)
-- >   3 | cubes :: Int
-- >     |          ---
-- >   note: `[Int]` comes from `map` (4:35)
-- >   4 | cubes = let cube n = n * n * n in map cube [1 .. 5]
-- >     |                                   ---
-- >
-- > trust.hs:8:16: error: this condition has the wrong type [type-mismatch]
-- >   8 | answer ok = if "ok" then "good" else "bad"
-- >     |                ^^^^
-- >   `"ok"` has type          String
-- >   but a condition must be  Bool
-- >
-- > trust.hs:11:29: error: the first argument of `not` has the wrong type [type-mismatch]
-- >   11 | negateRest (_ : rest) = not rest
-- >      |                             ^^^^
-- >   `rest` has type    [a]
-- >   but `not` expects  Bool
-- >   note: `[a]` comes from `:` (11:15)
-- >   11 | negateRest (_ : rest) = not rest
-- >      |               -
-- > exit 1
