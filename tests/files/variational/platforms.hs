-- run: check --types
{-# LANGUAGE CPP #-}
module Platforms where

#ifdef WIN
import Data.Char (toUpper)
#endif

#ifdef WIN
handle :: Int
handle = 3
#else
handle :: String
handle = "/dev/tty"
#endif

separator =
#if defined(WIN) && !defined(CYGWIN)
  '\\'
#else
  "/"
#endif

drive c = toUpper c : ":"

describe = "handle " ++ handle

home = "home" ++ separator

-- > handle :: WIN<Int, String>
-- > separator :: WIN<CYGWIN<String, Char>, String>
-- > drive :: WIN<Char -> [Char], ⊥>
-- > describe :: WIN<⊥, [Char]>
-- > home :: WIN<CYGWIN<[Char], ⊥>, [Char]>
-- >
-- > platforms.hs:24:11: error: the variable `toUpper` is not in scope [unknown-name]
-- >   24 | drive c = toUpper c : ":"
-- >      |           ^^^^^^^
-- >   when: !WIN (shown with nothing defined)
-- >   hint: it is in `Data.Char`: add `import Data.Char`
-- >
-- > platforms.hs:26:25: error: the right operand of `++` has the wrong type [type-mismatch]
-- >   26 | describe = "handle " ++ handle
-- >      |                         ^^^^^^
-- >   `handle` has type  Int
-- >   but `++` expects   [Char]
-- >   when: WIN (shown with only WIN, CYGWIN)
-- >   fix: apply `show`: show handle
-- >   fix: use `separator` in place of `handle`
-- >
-- > platforms.hs:28:18: error: the right operand of `++` has the wrong type [type-mismatch]
-- >   28 | home = "home" ++ separator
-- >      |                  ^^^^^^^^^
-- >   `separator` has type  Char
-- >   but `++` expects      [Char]
-- >   when: WIN && !CYGWIN (shown with only WIN)
-- >   note: `Char` comes from `'\\'` (19:3)
-- >   19 |   '\\'
-- >      |   ----
-- >   fix: change the literal (19:3): "\\"
-- >   fix: apply `show`: show separator
-- > exit 1
