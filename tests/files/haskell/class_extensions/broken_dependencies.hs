-- run: check --types
{-# LANGUAGE FunctionalDependencies, FlexibleInstances #-}
class Stack s e | s -> e where
  top :: s -> e

instance Stack [a] a
instance Stack [Int] Bool
instance Stack (Maybe a) b

class Table t k | t -> key

-- > broken_dependencies.hs:7:10: error: this instance breaks the dependency `s -> e` of its class: here `[Int]` determines `Bool` [invalid-declaration]
-- >   7 | instance Stack [Int] Bool
-- >     |          ^^^^^^^^^^^^^^^^
-- >   note: but here `[a]` determines `a` (6:10)
-- >   6 | instance Stack [a] a
-- >     |          -----------
-- >
-- > broken_dependencies.hs:8:10: error: this instance breaks the dependency `s -> e` of its class: `Maybe a` does not determine `b` [invalid-declaration]
-- >   8 | instance Stack (Maybe a) b
-- >     |          ^^^^^^^^^^^^^^^^^
-- >   hint: each variable of the determined type must also be in the type that determines it
-- >
-- > broken_dependencies.hs:10:24: error: `key` is not a parameter of the class `Table` [unknown-name]
-- >   10 | class Table t k | t -> key
-- >      |                        ^^^
-- > exit 1
