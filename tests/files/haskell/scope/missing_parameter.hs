-- run: check --types
data Tree = Leaf | Node Tree a Tree

-- > missing_parameter.hs:2:30: error: the type variable `a` is not in scope [unknown-name]
-- >   2 | data Tree = Leaf | Node Tree a Tree
-- >     |                              ^
-- >   hint: a type variable must be listed after the name being declared, or after `forall`
-- > exit 1
