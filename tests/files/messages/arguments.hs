-- run: check --prelude teaching
swapped = take "abc" 2
oneWrong = take True "abc"
tooMany = not True False
notAFunction = 'a' 'b'
tooFew = length (map succ)
operand = "a" ++ 'b'

-- > arguments.hs:2:11: error: the arguments of `take` are in the wrong order [argument-order]
-- >   2 | swapped = take "abc" 2
-- >     |           ^^^^^^^^^^^^
-- >   `take` has type      Int    -> [a] -> [a]
-- >   but is used here as  String -> Int -> b
-- >                        ~~~~~~    ~~~
-- >   fix: swap the arguments: take 2 "abc"
-- >
-- > arguments.hs:3:17: error: the first argument of `take` has the wrong type [type-mismatch]
-- >   3 | oneWrong = take True "abc"
-- >     |                 ^^^^
-- >   `True` has type     Bool
-- >   but `take` expects  Int
-- >
-- > arguments.hs:4:11: error: `not` takes 1 argument, but is given 2 [too-many-arguments]
-- >   4 | tooMany = not True False
-- >     |           ^^^^^^^^^^^^^^
-- >   `not` has type       Bool -> Bool
-- >   but is used here as  Bool -> Bool -> a
-- >                                ~~~~~~~~~
-- >   fix: remove `True`: not False
-- >   fix: remove `False`: not True
-- >
-- > arguments.hs:5:16: error: `'a'` is not a function, but is given 1 argument [too-many-arguments]
-- >   5 | notAFunction = 'a' 'b'
-- >     |                ^^^^^^^
-- >   `'a'` has type       Char
-- >   but is used here as  Char -> a
-- >   fix: remove `'b'`: 'a'
-- >
-- > arguments.hs:6:18: error: the first argument of `length` has the wrong type [type-mismatch]
-- >   6 | tooFew = length (map succ)
-- >     |                  ^^^^^^^^
-- >   `map succ` has type   [a] -> [a]
-- >   but `length` expects  [b]
-- >   note: `[a] -> [a]` comes from `map` (6:18)
-- >   6 | tooFew = length (map succ)
-- >     |                  ---
-- >   hint: `map succ` may be missing 1 argument
-- >   hint: it would fit with one more argument, of type `[a]`
-- >
-- > arguments.hs:7:18: error: the right operand of `++` has the wrong type [type-mismatch]
-- >   7 | operand = "a" ++ 'b'
-- >     |                  ^^^
-- >   `'b'` has type    Char
-- >   but `++` expects  [Char]
-- >   fix: change the literal: "b"
-- >   fix: put it in a list: ['b']
-- >   fix: apply `show`: show 'b'
-- > exit 1
