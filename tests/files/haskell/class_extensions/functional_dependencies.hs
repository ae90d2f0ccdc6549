-- run: check --types
{-# LANGUAGE FunctionalDependencies, FlexibleInstances #-}
class Stack s e | s -> e where
  new :: s
  push :: e -> s -> s
  top :: s -> e

instance Stack [a] a where
  new = []
  push = (:)
  top = head

-- One stack has one type of element.
pushTwo x y = push x (push y new)

-- The element is not in the type, but the stack determines it.
describe s = show (top s)

letter = top "abc"

isOnTop :: (Stack s e, Eq e) => s -> s -> Bool
isOnTop s t = same () where same _ = top s == top t

-- > pushTwo :: Stack b a => a -> a -> b
-- > describe :: (Show b, Stack a b) => a -> String
-- > letter :: Char
-- > isOnTop :: (Eq e, Stack s e) => s -> s -> Bool
-- > exit 0
