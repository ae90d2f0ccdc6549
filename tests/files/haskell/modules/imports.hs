-- run: check --types
import qualified Data.Map as Map
import Geometry
import Prelude hiding (lookup)
import qualified Shapes as S (area)

lookup name = fmap S.area . Map.lookup name

both = 0 <+> unit <+> scale 2 (Circle 1)

-- > lookup :: Ord a => a -> Map a Shape -> Maybe Double
-- > both :: Double
-- > exit 0
