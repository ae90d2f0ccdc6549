-- run: check --types --no-fixes
-- Heeren 2005, examples 11.3, 11.4, 11.9 and 11.11.
{-# LANGUAGE FlexibleContexts #-}
import Shapes

same x = alike x x
beyond x = alike (top, x) (top, next x) `seq` ()
last' x = next (if True then x else top)
ball x = round' x && solid x
odd' x = (lay x, nurse x)
open x = lay x

lists x xs = alike [x] xs
pebble = round' True
nothing x = never x
calf = lay Cow

-- > same :: Int -> Bool
-- > last' :: Int -> Int
-- > ball :: Char -> Bool
-- > odd' :: Platypus -> ((), ())
-- > open :: Egglayer a => a -> ()
-- >
-- > improving.hs:7:12: error: only Int is similar [class-rule]
-- >   7 | beyond x = alike (top, x) (top, next x) `seq` ()
-- >     |            ^^^^^
-- >   note: `(a, b)` comes from here (7:18)
-- >   7 | beyond x = alike (top, x) (top, next x) `seq` ()
-- >     |                  --------
-- >
-- > improving.hs:13:14: error: only Int is similar [class-rule]
-- >   13 | lists x xs = alike [x] xs
-- >      |              ^^^^^
-- >   note: `[a]` comes from here (13:20)
-- >   13 | lists x xs = alike [x] xs
-- >      |                    ---
-- >
-- > improving.hs:14:10: error: nothing small is round [class-rule]
-- >   14 | pebble = round' True
-- >      |          ^^^^^^
-- >   note: `Bool` comes from here (14:17)
-- >   14 | pebble = round' True
-- >      |                 ----
-- >   hint: `Bool` cannot be in the class `Round`
-- >
-- > improving.hs:15:13: error: nothing is empty [class-rule]
-- >   15 | nothing x = never x
-- >      |             ^^^^^
-- >
-- > improving.hs:16:8: error: only the platypus is both [class-rule]
-- >   16 | calf = lay Cow
-- >      |        ^^^
-- >   note: `Cow` comes from here (16:12)
-- >   16 | calf = lay Cow
-- >      |            ---
-- >   hint: `Cow` cannot be in the class `Egglayer`
-- > exit 1
