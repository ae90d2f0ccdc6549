-- run: check --types
type Stream = (Int, Stream)

class Second a => First a

class First a => Second a

-- > cycles.hs:2:6: error: the synonym `Stream` is defined in terms of itself [cyclic-declaration]
-- >   2 | type Stream = (Int, Stream)
-- >     |      ^^^^^^
-- >   hint: a recursive type needs `data` or `newtype`
-- >
-- > cycles.hs:4:19: error: the class `First` is its own superclass [cyclic-declaration]
-- >   4 | class Second a => First a
-- >     |                   ^^^^^
-- > exit 1
