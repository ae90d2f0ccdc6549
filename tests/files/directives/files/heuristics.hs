-- run: check --no-fixes --trace --directives heuristics.yaml
count :: Bool
count = length "abc"

-- > error paths: 1, suspects: 4
-- >   #0 instance, of the variable at 3:9
-- >   #3 application, of the application at 3:9
-- >   #4 body, of the application at 3:9
-- >   #5 signature, of the signature at 2:10
-- > share: no change
-- > trust: keeps #5
-- > number: no change
-- > blamed: #5 signature, of the signature at 2:10
-- >
-- > heuristics.hs:2:10: error: the definition does not have the type in its signature [type-mismatch]
-- >   2 | count :: Bool
-- >     |          ^^^^
-- >   the definition has type  Int
-- >   but the signature says   Bool
-- >   note: `Int` comes from `length` (3:9)
-- >   3 | count = length "abc"
-- >     |         ------
-- > exit 1
