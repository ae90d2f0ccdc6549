-- run: check --no-fixes --directives numbers.yaml
-- Heeren 2005, examples 11.1, 11.2, 11.5 and 11.8.
{-# LANGUAGE FlexibleContexts #-}

step x = if x then x + 1 else x
nested = [("a", not)] == []
lower xs = map -1 xs
small = show (chr' :: Int -> Char) where chr' = toEnum
tested = show (even :: Int -> Bool)
half = 'a' `div` 'b'
largest = max not not
halves x = (div x 2, x / 2)
root x = sqrt (mod x 2)

promised :: (Integral a, Floating a) => a -> a
promised x = x

fine x = fromIntegral (div x 2) / 2

-- > numbers.hs:5:22: error: truth values are no numbers [class-rule]
-- >   5 | step x = if x then x + 1 else x
-- >     |                      ^
-- >   note: `Bool` comes from here (5:13)
-- >   5 | step x = if x then x + 1 else x
-- >     |             -
-- >
-- > numbers.hs:6:23: error: functions cannot be compared [class-rule]
-- >   6 | nested = [("a", not)] == []
-- >     |                       ^^
-- >   note: `Bool -> Bool` comes from here (6:17)
-- >   6 | nested = [("a", not)] == []
-- >     |                 ---
-- >   hint: `Eq (Bool -> Bool)` is needed for `Eq [(String, Bool -> Bool)]`
-- >
-- > numbers.hs:7:16: error: `Num ((a -> b) -> [a] -> [b])` is ruled out by the directive at numbers.yaml:5:7 [class-rule]
-- >   7 | lower xs = map -1 xs
-- >     |                ^
-- >   note: `(a -> b) -> [a] -> [b]` comes from here (7:12)
-- >   7 | lower xs = map -1 xs
-- >     |            ---
-- >
-- > numbers.hs:7:17: error: `Num (a -> (b -> c) -> [b] -> [c])` is ruled out by the directive at numbers.yaml:5:7 [class-rule]
-- >   7 | lower xs = map -1 xs
-- >     |                 ^
-- >   note: `a -> (b -> c) -> [b] -> [c]` comes from here (7:17)
-- >   7 | lower xs = map -1 xs
-- >     |                 ----
-- >
-- > numbers.hs:8:9: error: first [class-rule]
-- >   8 | small = show (chr' :: Int -> Char) where chr' = toEnum
-- >     |         ^^^^
-- >   note: `Int -> Char` comes from here (8:15)
-- >   8 | small = show (chr' :: Int -> Char) where chr' = toEnum
-- >     |               -------------------
-- >
-- > numbers.hs:9:10: error: third [class-rule]
-- >   9 | tested = show (even :: Int -> Bool)
-- >     |          ^^^^
-- >   note: `Int -> Bool` comes from here (9:16)
-- >   9 | tested = show (even :: Int -> Bool)
-- >     |                -------------------
-- >
-- > numbers.hs:10:12: error: Char is not a whole number [class-rule]
-- >   10 | half = 'a' `div` 'b'
-- >      |            ^^^^^
-- >   note: `Char` comes from here (10:8)
-- >   10 | half = 'a' `div` 'b'
-- >      |        ---
-- >
-- > numbers.hs:11:11: error: max at 11:11-11:14 has the type Ord a => a -> a -> a [class-rule]
-- >   11 | largest = max not not
-- >      |           ^^^
-- >   It needs Ord (Bool -> Bool), and Ord is closed at numbers.yaml:11:7-11:17.
-- >   note: `Bool -> Bool` comes from here (11:15)
-- >   11 | largest = max not not
-- >      |               ---
-- >
-- > numbers.hs:12:24: error: div needs Integral a and / needs Fractional a, but no number is both [class-rule]
-- >   12 | halves x = (div x 2, x / 2)
-- >      |                        ^
-- >   note: `Integral` is needed here (12:13)
-- >   12 | halves x = (div x 2, x / 2)
-- >      |             ---
-- >
-- > numbers.hs:13:16: error: sqrt needs Floating a and mod needs Integral a, but no number is both [class-rule]
-- >   13 | root x = sqrt (mod x 2)
-- >      |                ^^^
-- >   note: `Floating` is needed here (13:10)
-- >   13 | root x = sqrt (mod x 2)
-- >      |          ----
-- >
-- > numbers.hs:15:13: error: (Integral a, Floating a) => a -> a needs Integral a and (Integral a, Floating a) => a -> a needs Floating a, but no number is both [class-rule]
-- >   15 | promised :: (Integral a, Floating a) => a -> a
-- >      |             ^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^
-- > exit 1
