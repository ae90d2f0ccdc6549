-- run: check --heuristics helium --no-fixes --prelude teaching
-- Thesis example 8.11
productOf :: [Float] -> Float
productOf = foldr (*) 1

firstFew = take 2.0 "abc"

isComment :: String -> Bool
isComment ("#" : _) = True

exclaim :: String -> String
exclaim text = reverse '!'

-- > literals.hs:4:23: error: `1` does not have the type that is needed here [type-mismatch]
-- >   4 | productOf = foldr (*) 1
-- >     |                       ^
-- >   `1` has type            Int
-- >   but the type needed is  Float
-- >   note: `Float` is needed because of this signature (3:14)
-- >   3 | productOf :: [Float] -> Float
-- >     |              ----------------
-- >   hint: write the number with a decimal point: `1.0`
-- >
-- > literals.hs:6:17: error: `2.0` does not have the type that is needed here [type-mismatch]
-- >   6 | firstFew = take 2.0 "abc"
-- >     |                 ^^^
-- >   `2.0` has type          Float
-- >   but the type needed is  Int
-- >   note: `Int` is needed because of `take` (6:12)
-- >   6 | firstFew = take 2.0 "abc"
-- >     |            ----
-- >   hint: write a whole number instead
-- >
-- > literals.hs:9:12: error: `"#"` does not have the type that is needed here [type-mismatch]
-- >   9 | isComment ("#" : _) = True
-- >     |            ^^^
-- >   `"#"` has type          String
-- >   but the type needed is  Char
-- >   note: `Char` is needed because of this signature (8:14)
-- >   8 | isComment :: String -> Bool
-- >     |              --------------
-- >   hint: write a character, in single quotes, instead of a string
-- >
-- > literals.hs:12:24: error: `'!'` does not have the type that is needed here [type-mismatch]
-- >   12 | exclaim text = reverse '!'
-- >      |                        ^^^
-- >   `'!'` has type          Char
-- >   but the type needed is  [Char]
-- >   note: `[Char]` is needed because of `reverse` (12:16)
-- >   12 | exclaim text = reverse '!'
-- >      |                -------
-- >   hint: write a string, in double quotes, instead of a character
-- > exit 1
