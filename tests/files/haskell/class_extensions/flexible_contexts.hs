-- run: check --types
{-# LANGUAGE FlexibleContexts #-}
data Box a = Box a

-- No instance provides these constraints, so they stay in the types.
label x = show (Box x)

twice :: Show (Box a) => a -> String
twice x = once () ++ once () where once _ = show (Box x)

-- The assumption is used in place of the instance for lists, which would need `Eq a`.
same :: Eq [a] => a -> a -> Bool
same x y = [x] == [y]

wrong = label True

-- > label :: Show (Box a) => a -> String
-- > twice :: Show (Box a) => a -> String
-- > same :: Eq [a] => a -> a -> Bool
-- >
-- > flexible_contexts.hs:15:9: error: `label` cannot be used with `Box Bool`, which is not in the class `Show` [missing-instance]
-- >   15 | wrong = label True
-- >      |         ^^^^^
-- >   note: `Box Bool` comes from `Box` (6:17)
-- >    6 | label x = show (Box x)
-- >      |                 ---
-- >   fix: derive `Show` for `Box` (3:19): data Box a = Box a deriving Show
-- > exit 1
