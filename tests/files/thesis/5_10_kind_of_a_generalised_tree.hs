-- run: check
data Tagged box a = Tagged a (box a)

fine :: Tagged [] Char
fine = Tagged 'a' "bc"

shown :: Tagged
shown = undefined

-- > 5_10_kind_of_a_generalised_tree.hs:7:10: error: `Tagged` is not a complete type [kind-mismatch]
-- >   7 | shown :: Tagged
-- >     |          ^^^^^^
-- >   `Tagged` has kind              (* -> *) -> * -> *
-- >   but a type of values has kind  *
-- >   note: `(* -> *) -> * -> *` comes from `Tagged` (2:6)
-- >   2 | data Tagged box a = Tagged a (box a)
-- >     |      ------
-- >   hint: `Tagged` may be missing 2 arguments
-- > exit 1
