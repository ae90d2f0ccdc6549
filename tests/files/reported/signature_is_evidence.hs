-- run: check
module Program where
flipAll :: [Int] -> [Int]
flipAll ns = let blank = not ns in reverse ns

-- > signature_is_evidence.hs:4:30: error: the first argument of `not` has the wrong type [type-mismatch]
-- >   4 | flipAll ns = let blank = not ns in reverse ns
-- >     |                              ^^
-- >   `ns` has type      [Int]
-- >   but `not` expects  Bool
-- >   note: `[Int]` comes from `reverse` (4:36)
-- >   4 | flipAll ns = let blank = not ns in reverse ns
-- >     |                                    -------
-- > exit 1
