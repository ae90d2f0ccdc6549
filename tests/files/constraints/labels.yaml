# run: solve
- {label: parameter, equal: f == x -> r}
- {label: condition, equal: x == Bool}
- {label: unrelated, equal: y == Char}
- {label: call, equal: f == Int -> Int}

# > labels.yaml:5:3: error: `call` cannot hold: its types do not match [type-mismatch]
# >   5 | - {label: call, equal: f == Int -> Int}
# >     |   ^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^
# >   the left side is       Bool -> a
# >   but the right side is  Int  -> Int
# >                          ~~~
# >   note: `Bool` comes from `condition` (3:3)
# >   3 | - {label: condition, equal: x == Bool}
# >     |   ------------------------------------
# >   note: `parameter` is part of the conflict (2:3)
# >   2 | - {label: parameter, equal: f == x -> r}
# >     |   --------------------------------------
# > exit 1
