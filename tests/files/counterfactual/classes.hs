-- run: check --solver counterfactual --no-fixes
price = 40

label = "costs " ++ price

larger :: a -> a -> a
larger x y = if x > y then x else y

-- > classes.hs:2:9: error: the number `40` cannot be a value of type `[Char]` [type-mismatch]
-- >   2 | price = 40
-- >     |         ^^
-- >   `40` has type           Num a => a
-- >   but the type needed is  [Char]
-- >   note: `[Char]` comes from `++` (4:18)
-- >   4 | label = "costs " ++ price
-- >     |                  --
-- >   note: or change this instead (4:21)
-- >   4 | label = "costs " ++ price
-- >     |                     -----
-- >   note: with that change, the definition has type `[Char]`
-- >
-- > classes.hs:7:19: error: `>` needs `Ord a`, which the signature does not provide [missing-constraint]
-- >   7 | larger x y = if x > y then x else y
-- >     |                   ^
-- >   note: this signature allows any type for `a` (6:11)
-- >   6 | larger :: a -> a -> a
-- >     |           -----------
-- >   hint: add `Ord a` to the context of the signature
-- > exit 1
