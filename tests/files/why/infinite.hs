-- run: why :2:14
nest x = x : x

-- > infinite.hs:2:14:
-- >   2 | nest x = x : x
-- >     |              ^
-- >   `x` has type a
-- >   `a` because `:` has type `a -> [a] -> [a]`, which makes it a part of `[a]` (2:12)
-- >   2 | nest x = x : x
-- >     |            -
-- >     via 2:6: `x` is introduced here
-- >     via 2:10: `x` is the left operand of `:`
-- >
-- >   but `:` expects [a]
-- >   `[a]` is needed because `:` has type `a -> [a] -> [a]` (2:12)
-- >   2 | nest x = x : x
-- >     |            -
-- > exit 1
