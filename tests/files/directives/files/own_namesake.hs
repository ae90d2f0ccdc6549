-- run: check --no-fixes --directives own_namesake.yaml
import Prelude hiding (map)
import qualified Prelude as P

map :: (a -> b) -> Maybe a -> Maybe b
map = fmap

own = map True Nothing
standard = P.map True []

-- > own_namesake.hs:8:11: error: the first argument of `map` has the wrong type [type-mismatch]
-- >   8 | own = map True Nothing
-- >     |           ^^^^
-- >   `True` has type    Bool
-- >   but `map` expects  a -> b
-- >
-- > own_namesake.hs:9:18: error: this is about the Prelude's map [type-rule]
-- >   9 | standard = P.map True []
-- >     |                  ^^^^
-- >   `True` has type         Bool
-- >   but the type needed is  a -> b
-- > exit 1
