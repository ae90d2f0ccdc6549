-- run: check --types
infixr 5 +++
infix 4 `within`

[] +++ ys = ys
(x : xs) +++ ys = x : xs +++ ys

x `within` (low, high) = low <= x && x <= high

(f `after` g) x = f (g x)

sections n = map ($ n) [(+ 1), (2 *), (`div` 2), subtract 1, (+ 2 * 3), const (- 1)]

local = not # not # True
  where
    infixr 0 #
    f # x = f x

-- > (+++) :: [a] -> [a] -> [a]
-- > within :: Ord a => a -> (a, a) -> Bool
-- > after :: (a -> b) -> (c -> a) -> c -> b
-- > sections :: Integral a => a -> [a]
-- > local :: Bool
-- > exit 0
