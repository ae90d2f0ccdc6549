-- run: check --solver greedy
choose :: Bool -> p -> q -> p
choose flag one other = if flag then one else other

-- > 5_04_variables_are_the_same.hs:2:11: error: the signature is too general: `p` and `q` must be the same type [signature-too-general]
-- >   2 | choose :: Bool -> p -> q -> p
-- >     |           ^^^^^^^^^^^^^^^^^^^
-- >   the definition has type  Bool -> p -> p -> p
-- >   but the signature says   Bool -> p -> q -> p
-- >                                         ~
-- >   hint: the caller may choose different types for `p` and `q`
-- >   fix: change the signature: Bool -> a -> a -> a
-- > exit 1
