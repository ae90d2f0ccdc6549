-- run: check --solver counterfactual
walk step acc [] = [acc]
walk step acc (y : ys) = walk step (step acc y) ys
mirror = walk (flip (:)) []
symmetric word = mirror word == word

-- > through_another_definition.hs:2:20: error: `[acc]` does not have the type that is needed here [infinite-type]
-- >   2 | walk step acc [] = [acc]
-- >     |                    ^^^^^
-- >   `[acc]` has type        [[a]]
-- >   but the type needed is  [a]
-- >   note: `[a]` comes from `(:)` (4:21)
-- >   4 | mirror = walk (flip (:)) []
-- >     |                     ---
-- >   note: the conflict shows here (5:18)
-- >   5 | symmetric word = mirror word == word
-- >     |                  -------------------
-- >   note: or change this instead (2:21)
-- >   2 | walk step acc [] = [acc]
-- >     |                     ---
-- >   note: or change this instead (3:37)
-- >   3 | walk step acc (y : ys) = walk step (step acc y) ys
-- >     |                                     ----
-- >   note: with that change, the definition has type `[a] -> Bool`
-- >   hint: `a` would have to be `[a]`, but no type can contain itself
-- >   hint: remove the brackets around `acc`
-- >   fix: remove the brackets: acc
-- >   fix: apply `show`: show acc
-- > exit 1
