-- run: check --no-built-in --directives repairs.yaml
-- Heeren 2005, examples 9.8 and 9.13, with two repairs composed and a call through `$`.
label :: (Bool, Char) -> String
label (b, c) = [c | b]

flipped = map [1 .. 9] (even . abs)
paired = label True 'a'
both = label 'a' True
applied = label True $ succ 'a'
conditional = "ab" ++ 'c'

-- Only a built-in sibling would mend this.
joined = "ab" : "cd"

-- Flipping would make the signature too general.
first :: [a] -> Int
first xs = (!!) 0 xs

-- > repairs.hs:6:11: error: `map` does not fit the way it is used here [type-mismatch]
-- >   6 | flipped = map [1 .. 9] (even . abs)
-- >     |           ^^^^^^^^^^^^^^^^^^^^^^^^^
-- >   `map` has type       (a -> b)  -> [a]               -> [b]
-- >   but is used here as  [Integer] -> (Integer -> Bool) -> c
-- >                        ~~~~~~~~~    ~~~~~~~~~~~~~~~~~
-- >   fix: flip the arguments: map (even . abs) [1 .. 9]
-- >
-- > repairs.hs:7:10: error: `label` takes 1 argument, but is given 2 [too-many-arguments]
-- >   7 | paired = label True 'a'
-- >     |          ^^^^^^^^^^^^^^
-- >   `label` has type     (Bool, Char) -> String
-- >   but is used here as  Bool         -> Char -> a
-- >                        ~~~~            ~~~~~~~~~
-- >   fix: pair the arguments: label (True, 'a')
-- >
-- > repairs.hs:8:8: error: `label` takes 1 argument, but is given 2 [too-many-arguments]
-- >   8 | both = label 'a' True
-- >     |        ^^^^^^^^^^^^^^
-- >   `label` has type     (Bool, Char) -> String
-- >   but is used here as  Char         -> Bool -> a
-- >                        ~~~~            ~~~~~~~~~
-- >   fix: flip the arguments, and pair the arguments: label (True, 'a')
-- >
-- > repairs.hs:9:11: error: `label` does not fit the way it is used here [type-mismatch]
-- >   9 | applied = label True $ succ 'a'
-- >     |           ^^^^^^^^^^
-- >   `label` has type     (Bool, Char) -> String
-- >   but is used here as  Bool         -> Char -> a
-- >                        ~~~~            ~~~~~~~~~
-- >   fix: pair the arguments: label (True, succ 'a')
-- >
-- > repairs.hs:10:23: error: the right operand of `++` has the wrong type [type-mismatch]
-- >   10 | conditional = "ab" ++ 'c'
-- >      |                       ^^^
-- >   `'c'` has type    Char
-- >   but `++` expects  [Char]
-- >   fix: write `if null x then [y] else x` for `x ++ y`: if null "ab" then ['c'] else "ab"
-- >
-- > repairs.hs:13:17: error: the right operand of `:` has the wrong type [type-mismatch]
-- >   13 | joined = "ab" : "cd"
-- >      |                 ^^^^
-- >   `"cd"` has type  String
-- >   but `:` expects  [String]
-- >   note: `String` is needed because of `"ab"` (13:10)
-- >   13 | joined = "ab" : "cd"
-- >      |          ----
-- >
-- > repairs.hs:17:12: error: `(!!)` does not fit the way it is used here [type-mismatch]
-- >   17 | first xs = (!!) 0 xs
-- >      |            ^^^^^^^^^
-- >   `(!!)` has type      [b]     -> Int -> b
-- >   but is used here as  Integer -> [a] -> Int
-- >                        ~~~~~~~    ~~~
-- >   hint: the code does not ask for `Integer` itself: that is the default for such a number
-- > exit 1
