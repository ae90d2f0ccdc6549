-- run: check --types

Only the lines that start with a bird track are code.

> twice f = f . f

The rest is commentary.

> four = twice (+ 2) (0 :: Int)


-- > twice :: (a -> a) -> a -> a
-- > four :: Int
-- > exit 0
