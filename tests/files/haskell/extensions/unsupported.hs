-- run: check --types
{-# LANGUAGE GADTs #-}

data Term a where
  Number :: Int -> Term Int

-- > unsupported.hs:2:14: error: the extension GADTs is not supported [unsupported]
-- >   2 | {-# LANGUAGE GADTs #-}
-- >     |              ^^^^^
-- >   hint: Cairn checks Haskell 2010 with BangPatterns, ConstrainedClassMethods, CPP, FlexibleContexts, FlexibleInstances, FunctionalDependencies, LambdaCase, MultiParamTypeClasses, ScopedTypeVariables, TupleSections and TypeSynonymInstances
-- > exit 1
