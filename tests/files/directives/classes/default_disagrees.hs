-- run: check --directives default.yaml
-- Heeren 2005, example 11.6: with this instance the two directives choose differently.
{-# LANGUAGE FlexibleInstances #-}
instance Num [Char]

three = show (3 + 4)

-- > default_disagrees.hs:6:9: error: the type of `show` is ambiguous: it needs `Show a`, but nothing says which type `a` is [ambiguous-type]
-- >   6 | three = show (3 + 4)
-- >     |         ^^^^
-- >   note: `3` leaves the same type open (6:15)
-- >   6 | three = show (3 + 4)
-- >     |               -
-- >   hint: say which type is meant with a type annotation
-- > exit 1
