-- run: check
data Rope a = Join (Rope a) (Rope a) | Strand a

fine :: Rope Char
fine = Strand 'a'

shown :: Rope
shown = undefined

-- > 5_09_kind_of_a_tree.hs:7:10: error: `Rope` is not a complete type [kind-mismatch]
-- >   7 | shown :: Rope
-- >     |          ^^^^
-- >   `Rope` has kind                * -> *
-- >   but a type of values has kind  *
-- >   note: `* -> *` comes from `Rope a` (2:21)
-- >   2 | data Rope a = Join (Rope a) (Rope a) | Strand a
-- >     |                     ------
-- >   hint: `Rope` may be missing 1 argument
-- > exit 1
