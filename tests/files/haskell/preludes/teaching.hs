-- run: check --types --prelude teaching
count = 3

average xs = foldr (+.) 0.0 xs /. fromIntegral (length xs)

shout = map toUpper

-- > count :: Int
-- > average :: [Float] -> Float
-- > shout :: [Char] -> [Char]
-- > exit 0
