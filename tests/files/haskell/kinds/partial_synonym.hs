-- run: check --types
type Pair a = (a, a)

newtype Wrap f = Wrap (f Int)

origin :: Wrap Pair
origin = undefined

-- > partial_synonym.hs:6:16: error: the synonym `Pair` needs 1 argument, but is given 0 [synonym-arguments]
-- >   6 | origin :: Wrap Pair
-- >     |                ^^^^
-- > exit 1
