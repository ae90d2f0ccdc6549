-- run: check --types
{-# LANGUAGE FunctionalDependencies #-}
class Stack s e where
  new :: s

class Queue q e | q -> e where
  front :: q -> e

describe :: (Queue q e, Show e) => q -> String
describe = show . front

backwards :: Queue q e => e -> Bool
backwards _ = True

-- > describe :: (Queue q e, Show e) => q -> String
-- >
-- > ambiguous_parameters.hs:4:10: error: this type is ambiguous: it needs `Stack s e`, but `e` is not in the type itself, so no use could say which type it is [ambiguous-type]
-- >   4 |   new :: s
-- >     |          ^
-- >
-- > ambiguous_parameters.hs:12:14: error: this type is ambiguous: it needs `Queue q e`, but `q` is not in the type itself, so no use could say which type it is [ambiguous-type]
-- >   12 | backwards :: Queue q e => e -> Bool
-- >      |              ^^^^^^^^^^^^^^^^^^^^^^
-- >   fix: change the signature: a -> Bool
-- > exit 1
