module Units where

metres :: Float -> Float
metres = id
