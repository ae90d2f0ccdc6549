-- run: check --directives instances.yaml
import Shapes

instance Num Bool
instance Similar Bool
instance Round Int
instance Mammal Hen
instance Mammal Int

-- > instances.hs:4:10: error: the instance `Num Bool` contradicts a `never` directive [directive-conflict]
-- >   4 | instance Num Bool
-- >     |          ^^^^^^^^
-- >   note: the directive is here (instances.yaml:1:19)
-- >   1 | classes: {never: [{instance: Num Bool}]}
-- >     |                   --------------------
-- >
-- > instances.hs:5:10: error: the instance `Similar Bool` contradicts a `close` directive: only Int is similar [directive-conflict]
-- >   5 | instance Similar Bool
-- >     |          ^^^^^^^^^^^^
-- >   note: the directive is here (Shapes.cairn.yaml:3:7)
-- >   3 |     - {class: Similar, message: only Int is similar}
-- >     |       ----------------------------------------------
-- >
-- > instances.hs:6:10: error: the instance `Round Int` contradicts a `disjoint` directive: nothing small is round [directive-conflict]
-- >   6 | instance Round Int
-- >     |          ^^^^^^^^^
-- >   note: the directive is here (Shapes.cairn.yaml:8:14)
-- >   8 |   disjoint: [{classes: [Small, Round], message: nothing small is round}]
-- >     |              ----------------------------------------------------------
-- >
-- > instances.hs:7:10: error: the instance `Mammal Hen` contradicts an invariant: only the platypus is both [directive-conflict]
-- >   7 | instance Mammal Hen
-- >     |          ^^^^^^^^^^
-- >   note: the directive is here (Shapes.cairn.yaml:9:16)
-- >   9 |   invariants: [{holds: "Egglayer & Mammal <= {Platypus}", message: only the platypus is both}]
-- >     |                ------------------------------------------------------------------------------
-- > exit 1
