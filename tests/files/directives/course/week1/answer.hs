-- run: check
-- The prelude, includes and directives come from the cairn.yaml above, and Units is imported indirectly.
import Geometry

side = metres 2
all' = area [1.0, 2.0]
text = "n = " ++ 3

-- > answer.hs:5:8: error: a length is a Float [type-rule]
-- >   5 | side = metres 2
-- >     |        ^^^^^^^^
-- >   fix: change the literal: 2.0
-- >   fix: apply `fromIntegral`: (fromIntegral 2)
-- >
-- > answer.hs:6:13: error: the first argument of `area` has the wrong type [type-mismatch]
-- >   6 | all' = area [1.0, 2.0]
-- >     |             ^^^^^^^^^^
-- >   `[1.0, 2.0]` has type  [Float]
-- >   but `area` expects     Float
-- >   fix: use `areas` in place of `area`: areas [1.0, 2.0]
-- >
-- > answer.hs:7:18: error: `++` joins two lists or strings, but `3` has type `Int` [type-rule]
-- >   7 | text = "n = " ++ 3
-- >     |                  ^
-- >   A single element needs brackets around it, and `show` makes a string of a number.
-- >   fix: change the literal: "3"
-- >   fix: apply `show`: show 3
-- > exit 1
