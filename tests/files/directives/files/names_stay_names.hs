-- run: check --no-built-in --directives names_stay_names.yaml
no = 'n'
yes = True
off = 'o'
on = True

a = not no
b = not null
c = not off

-- > names_stay_names.hs:7:9: error: the first argument of `not` has the wrong type [type-mismatch]
-- >   7 | a = not no
-- >     |         ^^
-- >   `no` has type      Char
-- >   but `not` expects  Bool
-- >   note: `Char` comes from `'n'` (2:6)
-- >   2 | no = 'n'
-- >     |      ---
-- >   fix: use `yes` in place of `no`
-- >
-- > names_stay_names.hs:8:9: error: the first argument of `not` has the wrong type [type-mismatch]
-- >   8 | b = not null
-- >     |         ^^^^
-- >   `null` has type    a b -> Bool
-- >   but `not` expects  Bool
-- >   hint: `null` may be missing 1 argument
-- >   fix: use `True` in place of `null`
-- >
-- > names_stay_names.hs:9:9: error: the first argument of `not` has the wrong type [type-mismatch]
-- >   9 | c = not off
-- >     |         ^^^
-- >   `off` has type     Char
-- >   but `not` expects  Bool
-- >   note: `Char` comes from `'o'` (4:7)
-- >   4 | off = 'o'
-- >     |       ---
-- >   fix: write `on` for `off`
-- > exit 1
