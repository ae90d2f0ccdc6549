-- run: check
module Program where
data Suit = Hearts | Spades
label = show Hearts

-- > missing_show.hs:4:14: error: `show` cannot be used with `Suit`, which is not in the class `Show` [missing-instance]
-- >   4 | label = show Hearts
-- >     |              ^^^^^^
-- >   note: the conflict shows here (4:9)
-- >   4 | label = show Hearts
-- >     |         ----
-- >   fix: derive `Show` for `Suit` (3:28): data Suit = Hearts | Spades deriving Show
-- > exit 1
