-- run: check --types
display = show

-- > monomorphism_ambiguous.hs:2:1: error: the type of this definition is ambiguous: it needs `Show a`, but nothing says which type `a` is [ambiguous-type]
-- >   2 | display = show
-- >     | ^^^^^^^^^^^^^^
-- >   note: `show` needs `Show a` (2:11)
-- >   2 | display = show
-- >     |           ----
-- >   hint: the monomorphism restriction gives a definition without parameters one single type; give it a signature or a parameter
-- > exit 1
