-- run: check --types
{-# LANGUAGE FunctionalDependencies, FlexibleInstances, FlexibleContexts #-}
class Stack s e | s -> e where
  push :: e -> s -> s

instance Stack [a] a where push = (:)

mixed s = push True (push 'x' s)

flagged = push True "abc"

counted = push 'x' True

-- > failed_improvement.hs:8:16: error: the first argument of `push` has the wrong type [type-mismatch]
-- >   8 | mixed s = push True (push 'x' s)
-- >     |                ^^^^
-- >   `True` has type     Bool
-- >   but `push` expects  Char
-- >   note: `Char` is needed because of `'x'` (8:27)
-- >   8 | mixed s = push True (push 'x' s)
-- >     |                           ---
-- >
-- > failed_improvement.hs:10:11: error: `push` needs `Stack String Bool`, for which there is no instance [missing-instance]
-- >   10 | flagged = push True "abc"
-- >      |           ^^^^
-- >
-- > failed_improvement.hs:12:11: error: `push` needs `Stack Bool Char`, for which there is no instance [missing-instance]
-- >   12 | counted = push 'x' True
-- >      |           ^^^^
-- > exit 1
