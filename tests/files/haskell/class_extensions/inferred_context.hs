-- run: check --types
{-# LANGUAGE MultiParamTypeClasses #-}
class Convert a b where
  convert :: a -> b

instance Convert Bool Int where convert = fromEnum

fromFlag x = convert (not x)

-- > fromFlag :: Convert Bool a => Bool -> a
-- >
-- > inferred_context.hs:8:1: error: the constraint `Convert Bool a` in the type of `fromFlag` needs the extension FlexibleContexts [invalid-declaration]
-- >   8 | fromFlag x = convert (not x)
-- >     | ^^^^^^^^
-- >   hint: add `{-# LANGUAGE FlexibleContexts #-}` at the top of the file
-- > exit 1
