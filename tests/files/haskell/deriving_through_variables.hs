-- run: check
data Composed f g a = Composed (f (g a)) deriving Eq
data Twice f a = Twice (f (f a)) deriving Eq

-- > deriving_through_variables.hs:3:43: error: `Eq` cannot be derived for `Twice`, because `f (f a)` is not in the class `Eq` [cannot-derive]
-- >   3 | data Twice f a = Twice (f (f a)) deriving Eq
-- >     |                                           ^^
-- >   note: this field needs it (3:24)
-- >   3 | data Twice f a = Twice (f (f a)) deriving Eq
-- >     |                        ---------
-- > exit 1
