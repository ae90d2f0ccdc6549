-- run: check
data Wrap outer inner = Wrap (outer inner)
data Knot f = Knot (f (Knot f))

shown :: Wrap
shown = undefined

-- A polymorphic kind would allow this.
tooHigh :: Wrap Knot Maybe
tooHigh = undefined

-- > 5_11_kinds_are_defaulted.hs:5:10: error: `Wrap` is not a complete type [kind-mismatch]
-- >   5 | shown :: Wrap
-- >     |          ^^^^
-- >   `Wrap` has kind                (* -> *) -> * -> *
-- >   but a type of values has kind  *
-- >   note: `(* -> *) -> * -> *` comes from `Wrap` (2:6)
-- >   2 | data Wrap outer inner = Wrap (outer inner)
-- >     |      ----
-- >   hint: `Wrap` may be missing 2 arguments
-- >
-- > 5_11_kinds_are_defaulted.hs:9:12: error: `Wrap` does not fit the way it is used here [kind-mismatch]
-- >   9 | tooHigh :: Wrap Knot Maybe
-- >     |            ^^^^^^^^^^^^^^^
-- >   `Wrap` has kind      (* -> *)        -> *        -> *
-- >   but is used here as  ((* -> *) -> *) -> (* -> *) -> *
-- >                         ~~~~~~~~          ~~~~~~~~
-- >   note: `* -> *` is needed because of `f (Knot f)` (3:21)
-- >   3 | data Knot f = Knot (f (Knot f))
-- >     |                     ----------
-- >   note: `*` comes from this declaration (2:1)
-- >   2 | data Wrap outer inner = Wrap (outer inner)
-- >     | ------------------------------------------
-- > exit 1
