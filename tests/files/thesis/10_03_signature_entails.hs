-- run: check --types
letters = place 'c' "abd"

place :: Ord a => a -> [a] -> [a]
place item [] = [item]
place item (next : rest)
  | item == next = next : rest
  | item < next = item : next : rest
  | item > next = next : place item rest

-- > letters :: [Char]
-- > place :: Ord a => a -> [a] -> [a]
-- > exit 0
