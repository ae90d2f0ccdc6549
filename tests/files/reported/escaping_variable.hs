-- run: check
module Program where
pairWith x = both
  where
    both :: a -> [a]
    both y = [x, y]

-- > escaping_variable.hs:6:14: error: the signature is too general: `a` must be a type that is fixed outside the definition [signature-too-general]
-- >   6 |     both y = [x, y]
-- >     |              ^^^^^^
-- >   the definition has type  b -> [b]
-- >   but the signature says   a -> [a]
-- >   note: the conflict shows here (5:13)
-- >   5 |     both :: a -> [a]
-- >     |             --------
-- >   hint: `a` stands for any type that the caller chooses, so it cannot be the type of something from outside the definition
-- > exit 1
