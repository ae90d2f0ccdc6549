-- run: check --heuristics helium --no-fixes --prelude teaching
describe :: (String, Int) -> String
describe (name, age) = name ++ show age

swapped = describe (30, "Ada")

long = describe ("Ada", True, 30)

point :: (Int, Bool, Char)
point = (1, 'x')

-- > tuples.hs:5:20: error: the components of this tuple are in the wrong order [tuple-shape]
-- >   5 | swapped = describe (30, "Ada")
-- >     |                    ^^^^^^^^^^^
-- >   `(30, "Ada")` has type  (Int, String)
-- >   but the type needed is  (String, Int)
-- >                            ~~~~~~  ~~~
-- >   note: `String` is needed because of `describe` (5:11)
-- >   5 | swapped = describe (30, "Ada")
-- >     |           --------
-- >   note: `Int` comes from `30` (5:21)
-- >   5 | swapped = describe (30, "Ada")
-- >     |                     --
-- >   hint: swap the two components
-- >
-- > tuples.hs:7:17: error: this tuple has 3 components, but 2 are needed [tuple-shape]
-- >   7 | long = describe ("Ada", True, 30)
-- >     |                 ^^^^^^^^^^^^^^^^^
-- >   `("Ada", True, 30)` has type  (String, Bool, Int)
-- >   but the type needed is        (String, Int)
-- >   note: `(String, Int)` is needed because of `describe` (7:8)
-- >   7 | long = describe ("Ada", True, 30)
-- >     |        --------
-- >   hint: remove the second component
-- >
-- > tuples.hs:10:9: error: this tuple has 2 components, but 3 are needed [tuple-shape]
-- >   10 | point = (1, 'x')
-- >      |         ^^^^^^^^
-- >   `(1, 'x')` has type     (Int, Char)
-- >   but the type needed is  (Int, Bool, Char)
-- >   note: `(Int, Bool, Char)` is needed because of this signature (9:10)
-- >    9 | point :: (Int, Bool, Char)
-- >      |          -----------------
-- >   hint: add the second component
-- > exit 1
