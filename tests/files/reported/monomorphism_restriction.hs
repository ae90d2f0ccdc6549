-- run: check
module Program where
same = (==)

-- > monomorphism_restriction.hs:3:1: error: the type of this definition is ambiguous: it needs `Eq a`, but nothing says which type `a` is [ambiguous-type]
-- >   3 | same = (==)
-- >     | ^^^^^^^^^^^
-- >   note: `(==)` needs `Eq a` (3:8)
-- >   3 | same = (==)
-- >     |        ----
-- >   hint: the monomorphism restriction gives a definition without parameters one single type; give it a signature or a parameter
-- > exit 1
