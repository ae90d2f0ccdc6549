-- run: check --types
{-# LANGUAGE FunctionalDependencies, FlexibleInstances, FlexibleContexts #-}
class Stack s e | s -> e where
  push :: e -> s -> s

instance Stack [a] a where push = (:)

mixed s = push True (push 'x' s)

flagged = push True "abc"

counted = push 'x' True

-- > failed_improvement.hs:8:27: error: the arguments of `push` are in the wrong order [argument-order]
-- >   8 | mixed s = push True (push 'x' s)
-- >     |                           ^^^
-- >   `'x'` has type      Char
-- >   but `push` expects  Bool
-- >   note: `Bool` is needed because of `True` (8:16)
-- >   8 | mixed s = push True (push 'x' s)
-- >     |                ----
-- >   fix: swap the arguments: push (push 'x' s) True
-- >   fix: apply `fromIntegral`: (fromIntegral (push 'x' s))
-- >   fix: apply `Just`: (Just (push 'x' s))
-- >
-- > failed_improvement.hs:10:16: error: `push` needs `Stack String Bool`, for which there is no instance [missing-instance]
-- >   10 | flagged = push True "abc"
-- >      |                ^^^^
-- >   note: the conflict shows here (10:11)
-- >   10 | flagged = push True "abc"
-- >      |           ----
-- >
-- > failed_improvement.hs:12:16: error: `push` needs `Stack Bool Char`, for which there is no instance [missing-instance]
-- >   12 | counted = push 'x' True
-- >      |                ^^^
-- >   note: the conflict shows here (12:11)
-- >   12 | counted = push 'x' True
-- >      |           ----
-- >   fix: apply `show` (12:20): (show True)
-- > exit 1
