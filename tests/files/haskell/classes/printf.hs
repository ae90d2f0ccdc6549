-- run: check --types
import Text.Printf

line :: String -> Double -> String
line = printf "%s: %.2f"

report :: Int -> IO ()
report n = do
  printf "%d items\n" n
  printf "done\n"

-- > line :: String -> Double -> String
-- > report :: Int -> IO ()
-- > exit 0
