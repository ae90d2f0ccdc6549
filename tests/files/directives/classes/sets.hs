-- run: check --no-fixes --directives sets.yaml
-- Heeren 2005, examples 11.10 and 11.11.
data Readable = Readable deriving (Show, Read)
data Mute = Mute deriving Show

same = not == not
halves x = (div x 2, x / 2)
word = even (2 :: Word)
allowed = Just 'a' >>= Just
other = Left 'a' >>= Right

-- > sets.hs:4:27: error: the instance `Show Mute` contradicts an invariant [directive-conflict]
-- >   4 | data Mute = Mute deriving Show
-- >     |                           ^^^^
-- >   note: the directive is here (sets.yaml:7:7)
-- >   7 |     - {holds: Read = Show}
-- >     |       --------------------
-- >
-- > sets.hs:6:12: error: functions cannot be compared [class-rule]
-- >   6 | same = not == not
-- >     |            ^^
-- >   note: `Bool -> Bool` comes from here (6:8)
-- >   6 | same = not == not
-- >     |        ---
-- >
-- > sets.hs:7:24: error: no number is both [class-rule]
-- >   7 | halves x = (div x 2, x / 2)
-- >     |                        ^
-- >   note: `Integral` is needed here (7:13)
-- >   7 | halves x = (div x 2, x / 2)
-- >     |             ---
-- >
-- > sets.hs:8:8: error: only Int and Integer are whole numbers [class-rule]
-- >   8 | word = even (2 :: Word)
-- >     |        ^^^^
-- >   note: `Word` comes from here (8:14)
-- >   8 | word = even (2 :: Word)
-- >     |              ---------
-- >   hint: `Word` cannot be in the class `Integral`
-- >
-- > sets.hs:10:18: error: Either Char is no monad in this course [class-rule]
-- >   10 | other = Left 'a' >>= Right
-- >      |                  ^^^
-- >   note: `Either Char` comes from here (10:9)
-- >   10 | other = Left 'a' >>= Right
-- >      |         ----
-- >   hint: `Either Char` cannot be in the class `Monad`
-- > exit 1
