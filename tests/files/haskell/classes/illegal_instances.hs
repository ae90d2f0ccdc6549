-- run: check --types
class Pretty a where
  pretty :: a -> String

instance Pretty String

instance Pretty (Maybe Int)

instance Pretty Bool where
  pretty :: Bool -> String
  prety _ = "bool"

-- > illegal_instances.hs:5:10: error: an instance for the synonym `String` needs the extension FlexibleInstances [invalid-declaration]
-- >   5 | instance Pretty String
-- >     |          ^^^^^^^^^^^^^
-- >   hint: add `{-# LANGUAGE FlexibleInstances #-}` at the top of the file
-- >   hint: or declare a `newtype` for it, and write the instance for that
-- >
-- > illegal_instances.hs:7:10: error: an instance for `Maybe Int` needs the extension FlexibleInstances [invalid-declaration]
-- >   7 | instance Pretty (Maybe Int)
-- >     |          ^^^^^^^^^^^^^^^^^^
-- >   hint: add `{-# LANGUAGE FlexibleInstances #-}` at the top of the file
-- >   hint: or write the instance for a type constructor applied to distinct type variables, such as `Maybe a`
-- >
-- > illegal_instances.hs:10:3: error: an instance cannot have signatures; its class gives each method's type [invalid-declaration]
-- >   10 |   pretty :: Bool -> String
-- >      |   ^^^^^^^^^^^^^^^^^^^^^^^^
-- >
-- > illegal_instances.hs:11:3: error: `prety` is not a method of the class `Pretty` [unknown-member]
-- >   11 |   prety _ = "bool"
-- >      |   ^^^^^
-- >   hint: did you mean `pretty`?
-- > exit 1
