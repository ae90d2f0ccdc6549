-- run: check --types
ordered a b c = a < b < c

opposite x = x * -1

scaled = (* 1 + 2)

-- > scaled :: Integer -> Integer
-- >
-- > operator_conflicts.hs:2:19: error: `<` (infix 4) and `<` (infix 4) cannot be mixed without parentheses [operator-conflict]
-- >   2 | ordered a b c = a < b < c
-- >     |                   ^^^^^
-- >
-- > operator_conflicts.hs:4:16: error: a negation cannot follow `*` without parentheses [operator-conflict]
-- >   4 | opposite x = x * -1
-- >     |                ^^^
-- >   hint: write a negative operand as in `x * (-1)`
-- >
-- > operator_conflicts.hs:6:13: error: this operand of `*` (infixl 7) needs parentheses [operator-conflict]
-- >   6 | scaled = (* 1 + 2)
-- >     |             ^^^^^
-- > exit 1
