-- run: fix
banner :: String
banner = replicate '=' 20 -- a rule

double :: Int -> Int
double n = n + n

quadruple :: Int -> Int
quadruple n = double double n

answer :: Int
answer = quadruple 10

-- > --- a/diff.hs
-- > +++ b/diff.hs
-- > @@ -1,12 +1,12 @@
-- >  -- run: fix
-- >  banner :: String
-- > -banner = replicate '=' 20 -- a rule
-- > +banner = replicate 20 '=' -- a rule
-- >
-- >  double :: Int -> Int
-- >  double n = n + n
-- >
-- >  quadruple :: Int -> Int
-- > -quadruple n = double double n
-- > +quadruple n = double (double n)
-- >
-- >  answer :: Int
-- >  answer = quadruple 10
-- > exit 1
