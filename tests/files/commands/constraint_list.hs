-- run: constraints --order m
flipped :: a -> b -> b
flipped = flip const

-- > #3 v0 := skol(M1, a -> b -> b)  -- signature 2:12 `a -> b -> b`
-- > #2 v3 == v0  -- body 3:11 `flip const`
-- > #1 v1 == v4 -> v3  -- application 3:11 `flip const`
-- > #0 v2 == v4  -- argument 3:16 `const`
-- > #6 v1 := inst((a -> b -> c) -> b -> a -> c)  -- instance 3:11 `flip`
-- > #5 v2 := inst(a -> b -> a)  -- instance 3:16 `const`
-- > #4 settle M1  -- 3:1 `flipped = flip const`
-- > exit 0
