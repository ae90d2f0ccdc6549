{-# LANGUAGE CPP #-}
module Handle where

#ifdef WIN
handle :: Int
handle = 3
#else
handle :: String
handle = "/dev/tty"
#endif

title = "handle " ++ handle
