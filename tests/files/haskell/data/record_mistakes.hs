-- run: check --types
data Pet = Dog {name :: !String, tricks :: Int} | Fish {depth :: Double}

nameless = Dog {tricks = 2}

diver = Dog {name = "Rex", depth = 3}

mixed pet = pet {tricks = 1, depth = 2}

-- > nameless :: Pet
-- >
-- > record_mistakes.hs:4:12: error: the strict field `name` must be given a value [record-fields]
-- >   4 | nameless = Dog {tricks = 2}
-- >     |            ^^^^^^^^^^^^^^^^
-- >
-- > record_mistakes.hs:6:28: error: `Dog` has no field `depth` [record-fields]
-- >   6 | diver = Dog {name = "Rex", depth = 3}
-- >     |                            ^^^^^
-- >
-- > record_mistakes.hs:8:13: error: no constructor has all of these fields [record-fields]
-- >   8 | mixed pet = pet {tricks = 1, depth = 2}
-- >     |             ^^^^^^^^^^^^^^^^^^^^^^^^^^^
-- > exit 1
