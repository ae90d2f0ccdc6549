-- run: check --solver greedy
orElse fallback = pick
  where
    pick :: Maybe v -> v
    pick found = maybe fallback id found

-- > 5_05_variable_escapes.hs:4:13: error: the signature is too general: `v` must be a type that is fixed outside the definition [signature-too-general]
-- >   4 |     pick :: Maybe v -> v
-- >     |             ^^^^^^^^^^^^
-- >   the definition has type  Maybe a -> a
-- >   but the signature says   Maybe v -> v
-- >   hint: `v` stands for any type that the caller chooses, so it cannot be the type of something from outside the definition
-- > exit 1
