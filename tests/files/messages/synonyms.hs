-- run: check --types
type Name = String
type Register a = [(Name, a)]

ages :: Register Int
ages = [("Ada", 36)]

older = reverse ages

heights :: Register Double
heights = ages

-- > ages :: Register Int
-- > older :: [(Name, Int)]
-- > heights :: Register Double
-- >
-- > synonyms.hs:11:11: error: the value of `heights` has the wrong type [type-mismatch]
-- >   11 | heights = ages
-- >      |           ^^^^
-- >   `ages` has type        Register Int
-- >   but `heights` must be  Register Double
-- >                                   ~~~~~~
-- >   note: `Double` is needed because of this signature (10:12)
-- >   10 | heights :: Register Double
-- >      |            ---------------
-- >   fix: change the signature (10:12): Register Int
-- > exit 1
