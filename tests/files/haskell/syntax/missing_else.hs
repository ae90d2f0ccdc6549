-- run: check --types
absolute n = if n < 0 then negate n

next n = n + 1

-- > missing_else.hs:2:35: error: expected `else` after `n`, but the definition ends here [syntax-error]
-- >   2 | absolute n = if n < 0 then negate n
-- >     |                                   ^
-- >   note: this `if` is not complete (2:14)
-- >   2 | absolute n = if n < 0 then negate n
-- >     |              --
-- >   note: this line is not indented far enough to continue the definition (4:1)
-- >   4 | next n = n + 1
-- >     | ----
-- >   hint: every `if` needs an `else`, because it must have a value either way
-- > exit 1
