-- run: check --types
power _ 0 = 1
power n = n * n

-- > parameter_count.hs:3:1: error: this equation of `power` has 1 parameter, but the first has 2 [parameter-count]
-- >   3 | power n = n * n
-- >     | ^^^^^^^^^^^^^^^
-- >   note: the first equation (2:1)
-- >   2 | power _ 0 = 1
-- >     | -------------
-- > exit 1
