-- run: check --types
{-# LANGUAGE FlexibleInstances #-}
class Pretty a where
  pretty :: a -> String

instance Pretty [a] where pretty _ = "a list"
instance Pretty String where pretty = id

-- Instances may overlap, as long as each use fits only one.
flags = pretty [True]

greeting = pretty "hello"

-- The caller might choose `Char`.
anyList :: [a] -> String
anyList xs = pretty xs

instance Pretty [b] where pretty _ = "the first again"

-- > flags :: String
-- > anyList :: [a] -> String
-- >
-- > overlapping_instances.hs:12:12: error: `pretty` needs `Pretty String`, which two instances provide [overlapping-instances]
-- >   12 | greeting = pretty "hello"
-- >      |            ^^^^^^
-- >   note: this instance fits (6:10)
-- >    6 | instance Pretty [a] where pretty _ = "a list"
-- >      |          ----------
-- >   note: this instance fits (7:10)
-- >    7 | instance Pretty String where pretty = id
-- >      |          -------------
-- >   fix: put it in a list (12:19): ["hello"]
-- >
-- > overlapping_instances.hs:16:14: error: `pretty` needs `Pretty [a]`, which the signature does not provide [missing-constraint]
-- >   16 | anyList xs = pretty xs
-- >      |              ^^^^^^
-- >   note: this signature allows any type for `a` (15:12)
-- >   15 | anyList :: [a] -> String
-- >      |            -------------
-- >   hint: add `Pretty [a]` to the context of the signature
-- >   fix: put it in a list (16:21): [xs]
-- >
-- > overlapping_instances.hs:18:10: error: there is already an instance `Pretty [a]` [duplicate-instance]
-- >   18 | instance Pretty [b] where pretty _ = "the first again"
-- >      |          ^^^^^^^^^^
-- >   note: the other is here (6:10)
-- >    6 | instance Pretty [a] where pretty _ = "a list"
-- >      |          ----------
-- > exit 1
