-- run: check
place :: Eq a => a -> [a] -> [a]
place item [] = [item]
place item (next : rest)
  | item == next = next : rest
  | item < next = item : next : rest
  | item > next = next : place item rest

-- > 10_04_signature_too_weak.hs:6:10: error: `<` needs `Ord a`, which the signature does not provide [missing-constraint]
-- >   6 |   | item < next = item : next : rest
-- >     |          ^
-- >   note: this signature allows any type for `a` (2:10)
-- >   2 | place :: Eq a => a -> [a] -> [a]
-- >     |          -----------------------
-- >   hint: add `Ord a` to the context of the signature
-- >   fix: add `Ord a` to the signature (2:10): (Eq a, Ord a) => a -> [a] -> [a]
-- > exit 1
