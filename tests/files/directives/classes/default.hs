-- run: check --types --directives default.yaml
-- Heeren 2005, examples 11.6 and 11.7.
data Tree a = Leaf | Fork (Tree a) a (Tree a) deriving Show

leaf = show Leaf
three = show (3 + 4)
empty = show []
half = 0.5

-- > leaf :: String
-- > three :: String
-- > empty :: String
-- > half :: Float
-- >
-- > default.hs:5:8: warning: nothing says which type `show` works on here, so it defaults to `String` [defaulted-type]
-- >   5 | leaf = show Leaf
-- >     |        ^^^^
-- >   note: this directive chose it (default.yaml:4:7)
-- >   4 |     - {class: Show, types: [String, Bool, Int]}
-- >     |       -----------------------------------------
-- >
-- > default.hs:6:9: warning: nothing says which type `show` works on here, so it defaults to `Int` [defaulted-type]
-- >   6 | three = show (3 + 4)
-- >     |         ^^^^
-- >   note: this directive chose it (default.yaml:4:7)
-- >   4 |     - {class: Show, types: [String, Bool, Int]}
-- >     |       -----------------------------------------
-- >
-- > default.hs:7:9: warning: an empty list is shown as a list of Char [defaulted-type]
-- >   7 | empty = show []
-- >     |         ^^^^
-- >   note: this directive chose it (default.yaml:5:7)
-- >   5 |     - {class: Show, for: [a], types: [Char], message: "an empty list is shown as a list of ${type}"}
-- >     |       ----------------------------------------------------------------------------------------------
-- >
-- > default.hs:8:8: warning: nothing says which type `0.5` works on here, so it defaults to `Float` [defaulted-type]
-- >   8 | half = 0.5
-- >     |        ^^^
-- >   note: this directive chose it (default.yaml:3:7)
-- >   3 |     - {class: Num, types: [Int, Integer, Float, Double]}
-- >     |       --------------------------------------------------
-- > exit 0
