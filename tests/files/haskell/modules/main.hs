-- run: check --types
module Main where

mian = putStrLn "hello"

-- > mian :: IO ()
-- >
-- > main.hs:2:8: error: the module `Main` must define `main` [missing-definition]
-- >   2 | module Main where
-- >     |        ^^^^
-- > exit 1
