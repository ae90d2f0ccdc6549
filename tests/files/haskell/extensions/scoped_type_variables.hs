-- run: check --types
{-# LANGUAGE ScopedTypeVariables #-}

roundTrip :: forall a. (Read a, Show a) => a -> String -> String
roundTrip _ text = show parsed
  where
    parsed :: a
    parsed = read text

pairUp (x :: item) y = [x, y :: item]

readNumber = do
  n :: Int <- readLn
  return n

-- > roundTrip :: (Read a, Show a) => a -> String -> String
-- > pairUp :: a -> a -> [a]
-- > readNumber :: IO Int
-- > exit 0
