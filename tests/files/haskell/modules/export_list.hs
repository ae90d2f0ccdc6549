-- run: check --types
module Stack (Stack (Stack, Empty), push, pop, module Data.List) where

newtype Stack a = Stack [a]

push x (Stack xs) = Stack (x : xs)

-- > push :: a -> Stack a -> Stack a
-- >
-- > export_list.hs:2:29: error: `Empty` is not a constructor or field of `Stack` [unknown-member]
-- >   2 | module Stack (Stack (Stack, Empty), push, pop, module Data.List) where
-- >     |                             ^^^^^
-- >
-- > export_list.hs:2:43: error: the variable `pop` is not in scope [unknown-name]
-- >   2 | module Stack (Stack (Stack, Empty), push, pop, module Data.List) where
-- >     |                                           ^^^
-- >
-- > export_list.hs:2:48: error: `Data.List` is exported but not imported [unknown-module]
-- >   2 | module Stack (Stack (Stack, Empty), push, pop, module Data.List) where
-- >     |                                                ^^^^^^^^^^^^^^^^
-- > exit 1
