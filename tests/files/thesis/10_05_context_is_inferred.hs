-- run: check --types
place item [] = [item]
place item (next : rest)
  | item == next = next : rest
  | item < next = item : next : rest
  | item > next = next : place item rest

-- > place :: Ord a => a -> [a] -> [a]
-- > exit 0
