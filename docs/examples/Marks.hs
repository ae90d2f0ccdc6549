module Marks where

import Data.List (sort)

average :: [Double] -> Double
average marks = sum marks / fromIntegral (length marks)

best n marks = take n (reverse (sort marks))

report :: String -> [Double] -> String
report name marks = name ++ ": " ++ average (best 3 marks)
