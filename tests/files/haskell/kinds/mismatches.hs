-- run: check --types
data Box = Box Maybe

first :: Either Int -> Int
first _ = 0

instance Functor Bool

largest :: Ord -> Int
largest _ = 0

-- > mismatches.hs:2:16: error: `Maybe` is not a complete type [kind-mismatch]
-- >   2 | data Box = Box Maybe
-- >     |                ^^^^^
-- >   `Maybe` has kind               * -> *
-- >   but a type of values has kind  *
-- >   hint: `Maybe` may be missing 1 argument
-- >
-- > mismatches.hs:4:10: error: `Either Int` is not a complete type [kind-mismatch]
-- >   4 | first :: Either Int -> Int
-- >     |          ^^^^^^^^^^
-- >   `Either Int` has kind          * -> *
-- >   but a type of values has kind  *
-- >   hint: `Either Int` may be missing 1 argument
-- >
-- > mismatches.hs:7:18: error: `Bool` has the wrong kind for the class `Functor` [kind-mismatch]
-- >   7 | instance Functor Bool
-- >     |                  ^^^^
-- >   `Bool` has kind        *
-- >   but `Functor` expects  * -> *
-- >   note: `* -> *` is needed because of `Functor` (7:10)
-- >   7 | instance Functor Bool
-- >     |          -------
-- >
-- > mismatches.hs:9:12: error: `Ord` is a class, not a type [kind-mismatch]
-- >   9 | largest :: Ord -> Int
-- >     |            ^^^
-- >   hint: a class belongs in the context, as in `Ord a => a`
-- > exit 1
