-- run: check
module Program where
skip (y:ys) k r
  | y == k = skip ys k r
  | otherwise = skip y:ys k r
skip [] _ r = r

-- > unparenthesised_cons.hs:5:17: error: the parts of `skip y:ys k r` do not fit together [infinite-type]
-- >   5 |   | otherwise = skip y:ys k r
-- >     |                 ^^^^^^^^^^^^^
-- >   `skip` has type      [a] -> a -> b -> c
-- >   but is used here as  a   -> d
-- >   note: `skip` does not fit the way it is used here (5:17)
-- >   5 |   | otherwise = skip y:ys k r
-- >     |                 ------
-- >   note: `[a]` comes from `:` (3:8)
-- >   3 | skip (y:ys) k r
-- >     |        -
-- >   hint: `a` would have to be `[a]`, but no type can contain itself
-- >   fix: add parentheses: skip (y:ys) k r
-- > exit 1
