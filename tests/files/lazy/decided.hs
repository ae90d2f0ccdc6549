-- run: check --solver lazy --no-fixes
sign n
  | n < 0 = '-'
  | otherwise = ""

render n = sign n ++ show (abs n)

-- > decided.hs:3:13: error: this branch has the wrong type [type-mismatch]
-- >   3 |   | n < 0 = '-'
-- >     |             ^^^
-- >   `'-'` has type           Char
-- >   but each branch must be  String
-- >   note: `String` is needed because of `""` (4:17)
-- >   4 |   | otherwise = ""
-- >     |                 --
-- > exit 1
