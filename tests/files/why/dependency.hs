-- run: why :5:1
{-# LANGUAGE FunctionalDependencies #-}
class Unit a b | a -> b where unit :: a -> b
instance Unit Char Bool
answer = unit 'c'

-- > dependency.hs:5:1:
-- >   5 | answer = unit 'c'
-- >     | ^^^^^^
-- >   `answer` has type Bool
-- >   `Bool` because `unit` needs the instance `Unit Char Bool`, which decides it (4:10)
-- >   4 | instance Unit Char Bool
-- >     |          --------------
-- >     via 5:10: `unit 'c'` is the value of `answer`
-- >     via 5:10: `unit` has type `Unit a b => a -> b`
-- > exit 0
