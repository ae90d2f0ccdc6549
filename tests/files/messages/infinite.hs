-- run: check
nest x = x : x

-- > infinite.hs:2:14: error: the right operand of `:` has the wrong type [infinite-type]
-- >   2 | nest x = x : x
-- >     |              ^
-- >   `x` has type     a
-- >   but `:` expects  [a]
-- >   hint: `a` would have to be `[a]`, but no type can contain itself
-- >   fix: put it in a list: [x]
-- >   fix: use `++` in place of `:`: x ++ x
-- >   fix: apply `show`: show x
-- > exit 1
