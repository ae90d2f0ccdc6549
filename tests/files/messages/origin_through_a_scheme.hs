-- run: check
wrap x = [x]
twice x = wrap (wrap x)
flag = not (twice 'a')

-- > origin_through_a_scheme.hs:2:10: error: this result has the wrong type [type-mismatch]
-- >   2 | wrap x = [x]
-- >     |          ^^^
-- >   `[x]` has type          [a]
-- >   but the result must be  Bool
-- >   note: `Bool` is needed because of `not` (4:8)
-- >   4 | flag = not (twice 'a')
-- >     |        ---
-- >   note: the conflict shows here, where the definition is used (4:8)
-- >   4 | flag = not (twice 'a')
-- >     |        ---------------
-- > exit 1
