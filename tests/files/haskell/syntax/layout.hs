-- run: check --types
sign n = case compare n 0 of LT -> "minus"
                             _ -> "plus"

inline = (let a = 'a'; b = 'b' in [a, b], case () of () -> True)

greet polite = do
  name <- getLine
  if polite
  then putStrLn ("Dear " ++ name)
  else putStrLn name

braces = let { one = 'x'
  ; two = 'y' } in (one, two)

-- > sign :: (Num a, Ord a) => a -> String
-- > inline :: ([Char], Bool)
-- > greet :: Bool -> IO ()
-- > braces :: (Char, Char)
-- > exit 0
