-- run: check --types
{-# LANGUAGE ScopedTypeVariables #-}

twice :: forall m a. Monad m => m a -> m a
twice action = first >> action
  where
    first :: m
    first = undefined

letter = let (c :: t) = 'c' in c

-- > twice :: Monad m => m a -> m a
-- > letter :: Char
-- >
-- > scoped_kinds.hs:7:14: error: `m` is not a complete type [kind-mismatch]
-- >   7 |     first :: m
-- >     |              ^
-- >   `m` has kind                   * -> *
-- >   but a type of values has kind  *
-- >   hint: `m` may be missing 1 argument
-- >
-- > scoped_kinds.hs:10:20: error: the type variable `t` is not in scope, and a pattern binding cannot introduce it [unknown-name]
-- >   10 | letter = let (c :: t) = 'c' in c
-- >      |                    ^
-- > exit 1
