-- run: check --types
class Convert a b where
  convert :: a -> b

class Container f where
  has :: Eq f => f -> Bool

type Flag = Bool
instance Container Flag
instance Container (Maybe Int)

same :: Eq [a] => a -> Bool
same x = [x] == [x]

-- > missing_extensions.hs:2:7: error: a class with several parameters needs the extension MultiParamTypeClasses [invalid-declaration]
-- >   2 | class Convert a b where
-- >     |       ^^^^^^^^^^^
-- >   hint: add `{-# LANGUAGE MultiParamTypeClasses #-}` at the top of the file
-- >
-- > missing_extensions.hs:6:10: error: a method that constrains the variable of its class needs the extension ConstrainedClassMethods [invalid-declaration]
-- >   6 |   has :: Eq f => f -> Bool
-- >     |          ^^^^
-- >   hint: add `{-# LANGUAGE ConstrainedClassMethods #-}` at the top of the file
-- >   hint: or make the constraint a superclass
-- >
-- > missing_extensions.hs:9:10: error: an instance for the synonym `Flag` needs the extension TypeSynonymInstances [invalid-declaration]
-- >   9 | instance Container Flag
-- >     |          ^^^^^^^^^^^^^^
-- >   hint: add `{-# LANGUAGE TypeSynonymInstances #-}` at the top of the file
-- >   hint: or declare a `newtype` for it, and write the instance for that
-- >
-- > missing_extensions.hs:10:10: error: an instance for `Maybe Int` needs the extension FlexibleInstances [invalid-declaration]
-- >   10 | instance Container (Maybe Int)
-- >      |          ^^^^^^^^^^^^^^^^^^^^^
-- >   hint: add `{-# LANGUAGE FlexibleInstances #-}` at the top of the file
-- >   hint: or write the instance for a type constructor applied to distinct type variables, such as `Maybe a`
-- >
-- > missing_extensions.hs:12:9: error: the constraint `Eq [a]` needs the extension FlexibleContexts [invalid-declaration]
-- >   12 | same :: Eq [a] => a -> Bool
-- >      |         ^^^^^^
-- >   hint: add `{-# LANGUAGE FlexibleContexts #-}` at the top of the file
-- >   hint: or constrain only type variables, as in `Eq a`
-- > exit 1
