-- run: check --types
-- The instance reaches this module, but not Report, which does not import Printing.
import Printing ()
import Report
import Shapes

title = show (Square 1)

-- > title :: String
-- >
-- > Report.hs:5:17: error: `show` cannot be used with `Shape`, which is not in the class `Show` [missing-instance]
-- >   5 | caption = show (Circle 1)
-- >     |                 ^^^^^^^^
-- >   note: the conflict shows here (5:11)
-- >   5 | caption = show (Circle 1)
-- >     |           ----
-- >   note: `Shape` comes from `Circle` (5:17)
-- >   5 | caption = show (Circle 1)
-- >     |                 ------
-- > exit 1
