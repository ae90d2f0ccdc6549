-- run: check --types
low :: Int
(low, high) = (0, 10)

(identity, constant) = (id, const)

uses = (identity 'x', identity True)

classify table k
  | Just v <- lookup k table, let limit = high, v > limit = "high"
  | otherwise = "low"

-- > low :: Int
-- > high :: Integer
-- > identity :: a -> a
-- > constant :: a -> b -> a
-- > uses :: (Char, Bool)
-- > classify :: Eq a => [(a, Integer)] -> a -> String
-- > exit 0
