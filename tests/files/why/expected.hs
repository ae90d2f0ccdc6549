-- run: why :4:14 --expected
scale :: Double -> [Double] -> [Double]
scale k = map (* k)
ys = scale 2 []

-- > expected.hs:4:14:
-- >   4 | ys = scale 2 []
-- >     |              ^^
-- >   the type needed in place of `[]` is [Double]
-- >   `[Double]` is needed because the signature of `scale` says `Double -> [Double] -> [Double]` (2:10)
-- >   2 | scale :: Double -> [Double] -> [Double]
-- >     |          ------------------------------
-- >     via 4:14: `[]` is the second argument of `scale`
-- >     via 4:6: `scale` has type `Double -> [Double] -> [Double]`
-- > exit 0
