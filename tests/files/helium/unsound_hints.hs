-- run: check --heuristics helium --no-fixes
-- Thesis example 9.14: swapping the operands would make `a` an `Int`, so it is not proposed.
first :: [a] -> Int
first items = length items !! items

-- > unsound_hints.hs:4:15: error: `!!` does not fit the way it is used here [type-mismatch]
-- >   4 | first items = length items !! items
-- >     |               ^^^^^^^^^^^^^^^^^^^^^
-- >   `!!` has type        [b] -> Int -> b
-- >   but is used here as  Int -> [a] -> Int
-- >                        ~~~    ~~~
-- > exit 1
