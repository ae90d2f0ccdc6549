-- run: check --types
{-# LANGUAGE MultiParamTypeClasses, FlexibleInstances, FlexibleContexts #-}
class Convert a b
class Convert b a => Reversible a b

instance Convert Int Bool
instance Reversible Int Bool

instance Convert b a => Convert (Maybe a) [b]
instance Convert [[a]] b => Convert [a] (Maybe b)
instance Convert a a => Convert (Either a b) ()
instance Convert a c => Convert (IO a) (IO b)

-- > instance_conditions.hs:7:10: error: the instance `Reversible Int Bool` needs `Convert Bool Int`, because `Convert` is a superclass of `Reversible` [missing-instance]
-- >   7 | instance Reversible Int Bool
-- >     |          ^^^^^^^^^^^^^^^^^^^
-- >   hint: write or derive an instance `Convert Bool Int`
-- >
-- > instance_conditions.hs:10:10: error: a constraint of an instance must be smaller than the instance's type [invalid-declaration]
-- >   10 | instance Convert [[a]] b => Convert [a] (Maybe b)
-- >      |          ^^^^^^^^^^^^^^^
-- >
-- > instance_conditions.hs:11:10: error: `a` occurs more often in this constraint than in the instance's type [invalid-declaration]
-- >   11 | instance Convert a a => Convert (Either a b) ()
-- >      |          ^^^^^^^^^^^
-- >
-- > instance_conditions.hs:12:10: error: `c` is not in the instance's type, so it cannot be constrained [invalid-declaration]
-- >   12 | instance Convert a c => Convert (IO a) (IO b)
-- >      |          ^^^^^^^^^^^
-- > exit 1
