-- run: check --types --no-fixes
import Port

address = "localhost:" ++ port
files = [certificate]

-- > address :: NAMED<[Char], ⊥>
-- > files :: TLS<[String], ⊥>
-- >
-- > imported.hs:4:27: error: the right operand of `++` has the wrong type [type-mismatch]
-- >   4 | address = "localhost:" ++ port
-- >     |                           ^^^^
-- >   `port` has type   Int
-- >   but `++` expects  [Char]
-- >   when: !NAMED (shown with only TLS)
-- >
-- > imported.hs:5:10: error: the variable `certificate` is not in scope [unknown-name]
-- >   5 | files = [certificate]
-- >     |          ^^^^^^^^^^^
-- >   when: !TLS (shown with only NAMED)
-- >   hint: `Port` defines it, but leaves it out of its export list
-- > exit 1
