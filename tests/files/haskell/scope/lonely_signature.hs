-- run: check --types
infixl 5 +++

dobule :: Int -> Int
double x = x + x

-- > double :: Num a => a -> a
-- >
-- > lonely_signature.hs:2:10: error: `+++` has a fixity but is not defined here [missing-definition]
-- >   2 | infixl 5 +++
-- >     |          ^^^
-- >
-- > lonely_signature.hs:4:1: error: `dobule` has a signature but no definition [missing-definition]
-- >   4 | dobule :: Int -> Int
-- >     | ^^^^^^
-- >   hint: did you mean `double`?
-- > exit 1
