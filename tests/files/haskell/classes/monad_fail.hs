-- run: check --types
firstOf action = do
  (x : _) <- action
  return x

leftOf action = do
  (x, ~(Just _)) <- action
  return x

-- > firstOf :: MonadFail a => a [b] -> a b
-- > leftOf :: Monad a => a (b, Maybe c) -> a b
-- > exit 0
