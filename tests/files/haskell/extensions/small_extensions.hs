-- run: check --types
{-# LANGUAGE BangPatterns, LambdaCase, TupleSections #-}

total = go 0
  where
    go !sofar [] = sofar
    go !sofar (x : xs) = go (sofar + x) xs

orEmpty = \case
  Nothing -> ""
  Just text -> text

tag = map (,True)

-- > total :: [Integer] -> Integer
-- > orEmpty :: Maybe String -> String
-- > tag :: [a] -> [(a, Bool)]
-- > exit 0
