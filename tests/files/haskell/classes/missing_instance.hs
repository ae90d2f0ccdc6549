-- run: check --types
data Light = Red | Green

stop light = light == Red

newtype Identity a = Identity a

instance Monad Identity where
  Identity x >>= f = f x

-- > missing_instance.hs:4:23: error: `==` cannot be used with `Light`, which is not in the class `Eq` [missing-instance]
-- >   4 | stop light = light == Red
-- >     |                       ^^^
-- >   note: the conflict shows here (4:20)
-- >   4 | stop light = light == Red
-- >     |                    --
-- >   fix: derive `Eq` for `Light` (2:25): data Light = Red | Green deriving Eq
-- >
-- > missing_instance.hs:8:10: error: the instance `Monad Identity` needs `Applicative Identity`, because `Applicative` is a superclass of `Monad` [missing-instance]
-- >   8 | instance Monad Identity where
-- >     |          ^^^^^^^^^^^^^^
-- >   hint: write or derive an instance `Applicative Identity`
-- > exit 1
