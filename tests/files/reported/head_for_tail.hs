-- run: check
module Program where
rest :: [a] -> [a]
rest (x:xs) = [y | y <- x]

-- > head_for_tail.hs:4:25: error: values cannot be drawn from `x` here [type-mismatch]
-- >   4 | rest (x:xs) = [y | y <- x]
-- >     |                         ^
-- >   `x` has type            a
-- >   but the type needed is  [a]
-- >   note: `a` belongs to this signature (3:9)
-- >   3 | rest :: [a] -> [a]
-- >     |         ----------
-- >   hint: `a` stands for any type that the caller chooses, so it cannot be assumed to be `[a]`
-- >   fix: use `xs` in place of `x`
-- >   fix: put it in a list: [x]
-- > exit 1
