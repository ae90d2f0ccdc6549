-- run: check --heuristics helium --no-fixes --prelude teaching
-- Thesis example 8.6: the library's type is trusted, so the call is at fault.
productOf :: [Int] -> Int
productOf ns = foldr 1 (*) ns

-- Example 9.7
type Reader s a = [s] -> [(a, [s])]

orElse :: Reader s a -> a -> Reader s a
orElse reader fallback input = reader input ++ [(fallback, input)]

keyword :: String -> Reader Char String
keyword word input = [(word, drop (length word) input)]

greeting :: Reader Char String
greeting = orElse "" (keyword "hi")

third :: String -> Char
third text = 2 !! text

pad :: Int -> Char -> String -> String
pad width filler text = replicate width filler ++ text

padded = pad ' ' "x" 3

-- > permutation.hs:4:16: error: the arguments of `foldr` are in the wrong order [argument-order]
-- >   4 | productOf ns = foldr 1 (*) ns
-- >     |                ^^^^^^^^^^^^^^
-- >   `foldr` has type     (a -> b -> b) -> b             -> [a]   -> b
-- >   but is used here as  Int           -> (c -> c -> c) -> [Int] -> Int
-- >                        ~~~
-- >   hint: swap the first and second arguments
-- >
-- > permutation.hs:16:12: error: the arguments of `orElse` are in the wrong order [argument-order]
-- >   16 | greeting = orElse "" (keyword "hi")
-- >      |            ^^^^^^^^^^^^^^^^^^^^^^^^
-- >   `orElse` has type    Reader a b -> b                  -> Reader a b
-- >   but is used here as  String     -> Reader Char String -> Reader Char String
-- >                        ~~~~~~
-- >   hint: swap the two arguments
-- >
-- > permutation.hs:19:14: error: the operands of `!!` are in the wrong order [argument-order]
-- >   19 | third text = 2 !! text
-- >      |              ^^^^^^^^^
-- >   `!!` has type        [a] -> Int    -> a
-- >   but is used here as  Int -> String -> Char
-- >                        ~~~    ~~~~~~
-- >   hint: swap the two operands
-- >
-- > permutation.hs:24:10: error: the arguments of `pad` are in the wrong order [argument-order]
-- >   24 | padded = pad ' ' "x" 3
-- >      |          ^^^^^^^^^^^^^
-- >   `pad` has type       Int  -> Char   -> String -> String
-- >   but is used here as  Char -> String -> Int    -> a
-- >                        ~~~~    ~~~~~~    ~~~
-- >   hint: put the arguments in this order: `3`, `' '`, `"x"`
-- > exit 1
