-- run: check
module Program where
width :: Int
width = 3
rule = replicate "=-" width

-- > swapped_arguments.hs:5:18: error: the arguments of `replicate` are in the wrong order [argument-order]
-- >   5 | rule = replicate "=-" width
-- >     |                  ^^^^
-- >   `"=-"` has type          String
-- >   but `replicate` expects  Int
-- >   fix: swap the arguments: replicate width "=-"
-- > exit 1
