-- run: check
module Program where
skip (y:ys) k r
  | y == k = skip ys k r
  | otherwise = skip y:ys k r
skip [] _ r = r

-- > unparenthesised_cons.hs:5:17: error: in `skip y:ys k r`, `skip` does not fit the way it is used here [infinite-type]
-- >   5 |   | otherwise = skip y:ys k r
-- >     |                 ^^^^^^^^^^^^^
-- >   `skip` has type      [a] -> a -> b -> c
-- >   but is used here as  a   -> d
-- >   note: this is where it shows (5:17)
-- >   5 |   | otherwise = skip y:ys k r
-- >     |                 ------
-- >   note: `[a]` comes from `:` (3:8)
-- >   3 | skip (y:ys) k r
-- >     |        -
-- >   hint: `a` would have to be `[a]`, but no type can contain itself
-- >   fix: add parentheses: skip (y:ys) k r
-- > exit 1
