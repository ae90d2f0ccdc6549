-- run: check
module Program where
pairWith x = both
  where
    both :: a -> [a]
    both y = [x, y]

-- > escaping_variable.hs:5:13: error: the signature is too general: `a` must be a type that is fixed outside the definition [signature-too-general]
-- >   5 |     both :: a -> [a]
-- >     |             ^^^^^^^^
-- >   the definition has type  b -> [b]
-- >   but the signature says   a -> [a]
-- >   hint: `a` stands for any type that the caller chooses, so it cannot be the type of something from outside the definition
-- > exit 1
