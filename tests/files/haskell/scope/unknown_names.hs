-- run: check --types
import qualified Data.Set as Set

count xs = lenght xs

shout = map toUpper

distinct xs = toAscList (Set.fromList xs)

flag :: Boolean
flag = true

-- > unknown_names.hs:4:12: error: the variable `lenght` is not in scope [unknown-name]
-- >   4 | count xs = lenght xs
-- >     |            ^^^^^^
-- >   hint: did you mean `length`?
-- >
-- > unknown_names.hs:6:13: error: the variable `toUpper` is not in scope [unknown-name]
-- >   6 | shout = map toUpper
-- >     |             ^^^^^^^
-- >   hint: it is in `Data.Char`: add `import Data.Char`
-- >
-- > unknown_names.hs:8:15: error: the variable `toAscList` is not in scope [unknown-name]
-- >   8 | distinct xs = toAscList (Set.fromList xs)
-- >     |               ^^^^^^^^^
-- >   hint: it is imported qualified: write `Set.toAscList`
-- >
-- > unknown_names.hs:10:9: error: the type `Boolean` is not in scope [unknown-name]
-- >   10 | flag :: Boolean
-- >      |         ^^^^^^^
-- >
-- > unknown_names.hs:11:8: error: the variable `true` is not in scope [unknown-name]
-- >   11 | flag = true
-- >      |        ^^^^
-- >   hint: did you mean `True`?
-- > exit 1
