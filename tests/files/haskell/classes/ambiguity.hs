-- run: check --types
normalise text = show (read text)

width :: Show a => Int
width = 80

-- > normalise :: String -> String
-- >
-- > ambiguity.hs:2:18: error: the type of `show` is ambiguous: it needs `Show a`, but nothing says which type `a` is [ambiguous-type]
-- >   2 | normalise text = show (read text)
-- >     |                  ^^^^
-- >   note: `read` leaves the same type open (2:24)
-- >   2 | normalise text = show (read text)
-- >     |                        ----
-- >   hint: say which type is meant with a type annotation
-- >
-- > ambiguity.hs:4:10: error: this type is ambiguous: it needs `Show a`, but `a` is not in the type itself, so no use could say which type it is [ambiguous-type]
-- >   4 | width :: Show a => Int
-- >     |          ^^^^^^^^^^^^^
-- >   fix: change the signature: Num a => a
-- > exit 1
