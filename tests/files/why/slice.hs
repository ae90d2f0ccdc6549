-- run: check --slice --no-fixes
pick flag rest = if flag then length rest else length (flag : "ab")

-- > slice.hs:2:63: error: the right operand of `:` has the wrong type [type-mismatch]
-- >   2 | pick flag rest = if flag then length rest else length (flag : "ab")
-- >     |                                                               ^^^^
-- >   `"ab"` has type  String
-- >   but `:` expects  [Bool]
-- >   note: `Bool` is needed because of the use of `flag` as a condition (2:21)
-- >   2 | pick flag rest = if flag then length rest else length (flag : "ab")
-- >     |                     ----
-- >   slice: these places conflict, and each is needed for that
-- >   2 | pick flag rest = if flag then length rest else length (flag : "ab")
-- >     |                     ^^^^ `flag` is a condition
-- >     |                                                        ^^^^^^^^^^^ `:` is given 2 arguments
-- >     |                                                        ^^^^ `flag` is the left operand of `:`
-- >     |                                                             ^ `:` is used here
-- >     |                                                               ^^^^ `"ab"` is the right operand of `:`
-- > exit 1
