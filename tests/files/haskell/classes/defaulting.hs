-- run: check --types
default (Int, Float)

count = 2 ^ 10

half = 1 / 2

rounded x = show (round x)

-- > count :: Int
-- > half :: Float
-- > rounded :: RealFrac a => a -> String
-- > exit 0
