{-# LANGUAGE CPP #-}
module Port
  ( port
#ifdef TLS
  , certificate
#endif
  ) where

#ifdef NAMED
port = "https"
#else
port = 443 :: Int
#endif

certificate = "server.pem"
