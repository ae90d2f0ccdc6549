-- run: check --types
plus = (+)

total = plus 1 (length "abc")

limit = 100

times x y = x * y

-- > plus :: Int -> Int -> Int
-- > total :: Int
-- > limit :: Integer
-- > times :: Num a => a -> a -> a
-- > exit 0
