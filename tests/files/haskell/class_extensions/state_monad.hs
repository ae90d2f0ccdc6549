-- run: check --types
{-# LANGUAGE FunctionalDependencies, FlexibleInstances, FlexibleContexts #-}
import Control.Monad (ap, liftM)

class Monad m => Stateful s m | m -> s where
  fetch :: m s
  store :: s -> m ()

newtype Machine s a = Machine {run :: s -> (a, s)}

instance Functor (Machine s) where fmap = liftM
instance Applicative (Machine s) where
  pure x = Machine (\s -> (x, s))
  (<*>) = ap
instance Monad (Machine s) where
  m >>= f = Machine (uncurry (run . f) . run m)
instance Stateful s (Machine s) where
  fetch = Machine (\s -> (s, s))
  store s = Machine (const ((), s))

change f = fetch >>= store . f
record c = change (c :)

tick :: Stateful Int m => m ()
tick = change (+ 1)

two = snd (run (tick >> tick) 0)

-- > change :: Stateful a b => (a -> a) -> b ()
-- > record :: Stateful [a] b => a -> b ()
-- > tick :: Stateful Int m => m ()
-- > two :: Int
-- > exit 0
