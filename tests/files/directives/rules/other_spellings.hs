-- run: check --no-fixes --directives small_steps.yaml
import Combinators
import qualified Combinators as C

prefix = (<$$>) True (symbol 'a')
qualified' = True C.<$$> symbol 'a'
applied = (<$$>) True $ symbol 'a'
enclosed = ((<$$>) True) (symbol 'a')

-- > other_spellings.hs:5:17: error: the left operand is no function [type-rule]
-- >   5 | prefix = (<$$>) True (symbol 'a')
-- >     |                 ^^^^
-- >   `True` has type         Bool
-- >   but the type needed is  Char -> a
-- >
-- > other_spellings.hs:6:14: error: the left operand is no function [type-rule]
-- >   6 | qualified' = True C.<$$> symbol 'a'
-- >     |              ^^^^
-- >   `True` has type         Bool
-- >   but the type needed is  Char -> a
-- >
-- > other_spellings.hs:7:18: error: the left operand is no function [type-rule]
-- >   7 | applied = (<$$>) True $ symbol 'a'
-- >     |                  ^^^^
-- >   `True` has type         Bool
-- >   but the type needed is  Char -> a
-- >
-- > other_spellings.hs:8:20: error: the left operand is no function [type-rule]
-- >   8 | enclosed = ((<$$>) True) (symbol 'a')
-- >     |                    ^^^^
-- >   `True` has type         Bool
-- >   but the type needed is  Char -> a
-- > exit 1
