-- run: check --types
newtype Fix f = In (f (Fix f))

newtype Compose f g a = Compose (f (g a))

type List = []

fold step (In layer) = step (fmap (fold step) layer)

nested :: Compose Maybe List Char
nested = Compose (Just "abc")

-- > fold :: Functor a => (a b -> b) -> Fix a -> b
-- > nested :: Compose Maybe List Char
-- > exit 0
