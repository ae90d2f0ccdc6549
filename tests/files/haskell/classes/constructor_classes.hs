-- run: check --types
newtype State s a = State {run :: s -> (a, s)}

instance Functor (State s) where
  fmap f m = m >>= return . f

instance Applicative (State s) where
  pure x = State (\s -> (x, s))
  f <*> x = f >>= (<$> x)

instance Monad (State s) where
  m >>= k = State (\s -> let (x, t) = run m s in run (k x) t)

tick () = State (\n -> (n, n + 1))

label xs = fst (run (traverse (\x -> (,) x <$> tick ()) xs) 0)

-- > tick :: Num a => () -> State a a
-- > label :: (Num c, Traversable a) => a b -> a (b, c)
-- > exit 0
