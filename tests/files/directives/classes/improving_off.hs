-- run: check --types --directives improving_off.yaml
import Shapes

same x = alike x x

-- > same :: Similar a => a -> Bool
-- > exit 0
