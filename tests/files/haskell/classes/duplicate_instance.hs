-- run: check --types
data Coin = Heads | Tails deriving (Eq)

instance Eq Coin where
  _ == _ = True

instance Show Bool

-- > duplicate_instance.hs:4:10: error: there is already an instance `Eq Coin` [duplicate-instance]
-- >   4 | instance Eq Coin where
-- >     |          ^^^^^^^
-- >   note: the other is here (2:37)
-- >   2 | data Coin = Heads | Tails deriving (Eq)
-- >     |                                     --
-- >
-- > duplicate_instance.hs:7:10: error: there is already an instance `Show Bool` in the library [duplicate-instance]
-- >   7 | instance Show Bool
-- >     |          ^^^^^^^^^
-- > exit 1
