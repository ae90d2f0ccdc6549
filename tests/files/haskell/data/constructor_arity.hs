-- run: check --types
data Point = Point Int Int

across (Point x) = x

orZero Just = 0

isNothing (Nothing x) = True

-- > constructor_arity.hs:4:9: error: `Point` has 2 fields, but this pattern gives it 1 [constructor-arity]
-- >   4 | across (Point x) = x
-- >     |         ^^^^^^^
-- >
-- > constructor_arity.hs:6:8: error: `Just` has 1 field, but this pattern gives it 0 [constructor-arity]
-- >   6 | orZero Just = 0
-- >     |        ^^^^
-- >   hint: a constructor with fields needs parentheses around it and its patterns
-- >
-- > constructor_arity.hs:8:12: error: `Nothing` has 0 fields, but this pattern gives it 1 [constructor-arity]
-- >   8 | isNothing (Nothing x) = True
-- >     |            ^^^^^^^^^
-- > exit 1
