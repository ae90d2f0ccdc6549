-- run: check --types
largest :: [a] -> a
largest = foldr1 max

data Box a = Box a

instance Show (Box a) where
  show (Box x) = show x

-- > largest :: [a] -> a
-- >
-- > missing_constraint.hs:3:18: error: `max` needs `Ord a`, which the signature does not provide [missing-constraint]
-- >   3 | largest = foldr1 max
-- >     |                  ^^^
-- >   note: this signature allows any type for `a` (2:12)
-- >   2 | largest :: [a] -> a
-- >     |            --------
-- >   hint: add `Ord a` to the context of the signature
-- >   fix: add `Ord a` to the signature (2:12): Ord a => [a] -> a
-- >
-- > missing_constraint.hs:8:18: error: `show` needs `Show a`, which the declaration does not provide [missing-constraint]
-- >   8 |   show (Box x) = show x
-- >     |                  ^^^^
-- >   note: this declaration allows any type for `a` (7:10)
-- >   7 | instance Show (Box a) where
-- >     |          ------------
-- >   hint: add `Show a` to the context of the declaration
-- >   fix: apply `Box` (8:23): (Box x)
-- > exit 1
