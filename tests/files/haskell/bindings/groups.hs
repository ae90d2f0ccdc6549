-- run: check --types
isEven n = n == 0 || isOdd (n - 1)

isOdd n = n /= 0 && isEven (n - 1)

-- The signature takes `same` out of the group, so `ordered` is general.
same :: Eq a => a -> Bool
same x = x == x || ordered True

ordered y = y <= y || same 'c'

data Nested a = Flat a | Deep (Nested [a])

depth :: Nested a -> Int
depth (Flat _) = 0
depth (Deep inner) = 1 + depth inner

-- > isEven :: (Eq a, Num a) => a -> Bool
-- > isOdd :: (Eq a, Num a) => a -> Bool
-- > same :: Eq a => a -> Bool
-- > ordered :: Ord a => a -> Bool
-- > depth :: Nested a -> Int
-- > exit 0
