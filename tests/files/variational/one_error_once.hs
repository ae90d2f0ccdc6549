-- run: check
{-# LANGUAGE CPP #-}
-- The mistake is in sixteen configurations, and the fix is checked in all of them.
main = do
#ifdef BANNER
  putStrLn "welcome"
#endif
#ifdef RULER
  putStrLn (replicate '-' 40)
#endif
#if MIN_VERSION_base(4,9,0)
  print [1, 2
#  ifdef THREE
        , 3
#  endif
        ]
#elif __GLASGOW_HASKELL__ >= 700
  print ()
#endif
  return ()

-- > one_error_once.hs:9:23: error: the arguments of `replicate` are in the wrong order [argument-order]
-- >   9 |   putStrLn (replicate '-' 40)
-- >     |                       ^^^
-- >   `'-'` has type           Char
-- >   but `replicate` expects  Int
-- >   when: RULER (shown with only RULER)
-- >   fix: swap the arguments: replicate 40 '-'
-- > exit 1
