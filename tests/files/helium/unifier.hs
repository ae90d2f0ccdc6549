-- run: check --heuristics helium --no-fixes --prelude teaching
-- Thesis example 8.14: nothing speaks for either branch.
pick c = if c then [1 .. 3] else "xyz"

-- Example 8.15: elements whose types are open take no side.
mixed p q = [p, q, id, "\t"]

-- Example 8.16: the other equations and the signature agree.
smallest :: [Int] -> Int
smallest [] = error "no elements"
smallest [n] = n
smallest (n, ns) = n `min` smallest ns

twoWays = \x -> (not x, ord x)

-- > unifier.hs:3:10: error: two branches of this conditional have different types [types-disagree]
-- >   3 | pick c = if c then [1 .. 3] else "xyz"
-- >     |          ^^^^^^^^^^^^^^^^^^^^^^^^^^^^^
-- >   `"xyz"` has type         String
-- >   but each branch must be  [Int]
-- >   note: `Int` is needed because of `1` (3:21)
-- >   3 | pick c = if c then [1 .. 3] else "xyz"
-- >     |                     -
-- >   note: one is here (3:20)
-- >   3 | pick c = if c then [1 .. 3] else "xyz"
-- >     |                    --------
-- >   note: the other is here (3:34)
-- >   3 | pick c = if c then [1 .. 3] else "xyz"
-- >     |                                  -----
-- >   hint: either of the two may be the one to change
-- >
-- > unifier.hs:6:13: error: two elements of this list have different types [types-disagree]
-- >   6 | mixed p q = [p, q, id, "\t"]
-- >     |             ^^^^^^^^^^^^^^^^
-- >   `"\t"` has type           String
-- >   but each element must be  a -> a
-- >   note: `a -> a` is needed because of `id` (6:20)
-- >   6 | mixed p q = [p, q, id, "\t"]
-- >     |                    --
-- >   note: the other is here (6:24)
-- >   6 | mixed p q = [p, q, id, "\t"]
-- >     |                        ----
-- >   hint: either of the two may be the one to change
-- >
-- > unifier.hs:12:10: error: this pattern has the wrong type [type-mismatch]
-- >   12 | smallest (n, ns) = n `min` smallest ns
-- >      |          ^^^^^^^
-- >   `(n, ns)` matches type  (Int, [Int])
-- >   but the value has type  [Int]
-- >   note: `[Int]` is needed because of `[]` (10:10)
-- >   10 | smallest [] = error "no elements"
-- >      |          --
-- >   note: `[n]` has the type needed (11:10)
-- >   11 | smallest [n] = n
-- >      |          ---
-- >
-- > unifier.hs:14:17: error: two uses of `x` need different types [types-disagree]
-- >   14 | twoWays = \x -> (not x, ord x)
-- >      |                 ^^^^^^^^^^^^^^
-- >   `x` has type         Bool
-- >   but is used here as  Char
-- >   note: `Char` is needed because of `ord` (14:25)
-- >   14 | twoWays = \x -> (not x, ord x)
-- >      |                         ---
-- >   note: `Bool` comes from `not` (14:18)
-- >   14 | twoWays = \x -> (not x, ord x)
-- >      |                  ---
-- >   note: one is here (14:22)
-- >   14 | twoWays = \x -> (not x, ord x)
-- >      |                      -
-- >   note: the other is here (14:29)
-- >   14 | twoWays = \x -> (not x, ord x)
-- >      |                             -
-- >   hint: either of the two may be the one to change
-- > exit 1
