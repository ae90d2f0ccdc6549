-- run: check --solver greedy
count :: t -> Int
count [] = 0
count (_ : rest) = succ (count rest)

-- > 5_03_variable_is_a_list.hs:2:10: error: the signature is too general: `t` must be `[a]` [signature-too-general]
-- >   2 | count :: t -> Int
-- >     |          ^^^^^^^^
-- >   the definition has type  [a] -> Int
-- >   but the signature says   t   -> Int
-- >                            ~
-- >   note: `[a]` comes from `[]` (3:7)
-- >   3 | count [] = 0
-- >     |       --
-- >   hint: `t` stands for any type that the caller chooses, so it cannot be assumed to be `[a]`
-- >   fix: change the signature: (Enum b, Num b) => [a] -> b
-- > exit 1
