-- run: check --no-fixes --directives trust.yaml
count :: Bool
count = length "abc"

-- > trust_in_ranked.hs:2:10: error: the definition does not have the type in its signature [type-mismatch]
-- >   2 | count :: Bool
-- >     |          ^^^^
-- >   the definition has type  Int
-- >   but the signature says   Bool
-- >   note: `Int` comes from `length` (3:9)
-- >   3 | count = length "abc"
-- >     |         ------
-- > exit 1
