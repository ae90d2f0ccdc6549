-- run: check --types
tag = map (,True)

-- > switched_off.hs:2:11: error: a tuple with a component left out needs the extension TupleSections [syntax-error]
-- >   2 | tag = map (,True)
-- >     |           ^^^^^^^
-- >   hint: add `{-# LANGUAGE TupleSections #-}` at the top of the file
-- > exit 1
