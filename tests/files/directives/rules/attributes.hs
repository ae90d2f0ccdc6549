-- run: check --no-fixes --directives attributes.yaml
-- Heeren 2005, example 9.2.
import Combinators

backwards :: Parser Char String
backwards = reverse
  <$$> "abc"

count = 2 <$$> symbol 'a'

-- > attributes.hs:7:8: error: 6:13: the right operand should be a parser [type-rule]
-- >   7 |   <$$> "abc"
-- >     |        ^^^^^
-- >   expression  reverse <$$> "abc" at attributes.hs:6:13-7:13
-- >   function    reverse :: [a] -> [a]
-- >   operand     "abc" :: String
-- >   wanted      Parser Char [Char]
-- >   by          fmap at attributes.yaml:2:5, ${not an attribute}
-- >
-- > attributes.hs:9:9: error: 2 is a Integer, in general Num a => a [type-rule]
-- >   9 | count = 2 <$$> symbol 'a'
-- >     |         ^
-- > exit 1
