-- run: check --types
data Action = Action (Int -> Int) deriving (Eq)

data Shape = Dot | Line Int deriving (Enum)

newtype Age = Age Int deriving (Num)

data Size = Small | Large deriving (Ord)

-- > cannot_derive.hs:2:45: error: `Eq` cannot be derived for `Action`, because `Int -> Int` is not in the class `Eq` [cannot-derive]
-- >   2 | data Action = Action (Int -> Int) deriving (Eq)
-- >     |                                             ^^
-- >   note: this field needs it (2:22)
-- >   2 | data Action = Action (Int -> Int) deriving (Eq)
-- >     |                      ------------
-- >
-- > cannot_derive.hs:4:39: error: `Enum` cannot be derived for `Shape`: its constructors must have no fields [cannot-derive]
-- >   4 | data Shape = Dot | Line Int deriving (Enum)
-- >     |                                       ^^^^
-- >
-- > cannot_derive.hs:6:33: error: `Num` cannot be derived for `Age`: only Eq, Ord, Enum, Bounded, Ix, Show and Read can be derived [cannot-derive]
-- >   6 | newtype Age = Age Int deriving (Num)
-- >     |                                 ^^^
-- >
-- > cannot_derive.hs:8:37: error: the instance `Ord Size` needs `Eq Size`, because `Eq` is a superclass of `Ord` [missing-instance]
-- >   8 | data Size = Small | Large deriving (Ord)
-- >     |                                     ^^^
-- >   hint: write or derive an instance `Eq Size`
-- > exit 1
