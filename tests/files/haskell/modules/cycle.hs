-- run: check --types
import Ping

-- > Pong.hs:3:8: error: `Ping` cannot be imported here, because it depends on `Pong` [import-cycle]
-- >   3 | import Ping
-- >     |        ^^^^
-- > exit 1
