-- run: check
wrap x = [x]
twice x = wrap (wrap x)
flag = not (twice 'a')

-- > origin_through_a_scheme.hs:4:13: error: the first argument of `not` has the wrong type [type-mismatch]
-- >   4 | flag = not (twice 'a')
-- >     |             ^^^^^^^^^
-- >   `twice 'a'` has type  [[Char]]
-- >   but `not` expects     Bool
-- >   note: `[[Char]]` comes from `[x]` (2:10)
-- >   2 | wrap x = [x]
-- >     |          ---
-- > exit 1
