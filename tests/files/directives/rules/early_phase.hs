-- run: check --no-fixes --solver greedy --directives early_phase.yaml
-- Heeren 2005, example 9.5: the rule's demand is pushed down, and the literal fails it.
import Combinators

backwards :: Parser Char String
backwards = reverse <$$> "abc"

-- > early_phase.hs:6:26: error: `"abc"` does not have the type that is needed here [type-mismatch]
-- >   6 | backwards = reverse <$$> "abc"
-- >     |                          ^^^^^
-- >   `"abc"` has type        String
-- >   but the type needed is  Parser a [b]
-- >   note: `Parser a [b]` is needed because of `reverse <$$> "abc"` (6:13)
-- >   6 | backwards = reverse <$$> "abc"
-- >     |             ------------------
-- > exit 1
