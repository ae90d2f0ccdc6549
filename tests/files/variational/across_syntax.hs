-- run: check --types
{-# LANGUAGE CPP #-}
#ifdef STRICT
size :: [a]
#else
size :: Maybe a
#endif
  -> Int
#ifdef STRICT
size = (length
#else
size = (const 1 . reverse
#endif
  )

#ifdef OPEN
unclosed = (1
#endif

-- > size :: STRICT<[a] -> Int, Maybe a -> Int>
-- >
-- > across_syntax.hs:12:19: error: the right operand of `.` has the wrong type [type-mismatch]
-- >   12 | size = (const 1 . reverse
-- >      |                   ^^^^^^^
-- >   `reverse` has type  [b]     -> [b]
-- >   but `.` expects     Maybe a -> c
-- >                       ~~~~~~~
-- >   when: !STRICT (shown with nothing defined)
-- >   note: `Maybe a` is needed because of this signature (6:9)
-- >    6 | size :: Maybe a
-- >      |         ------- …
-- >
-- > across_syntax.hs:17:13: error: expected `)` after `1`, but nothing follows [syntax-error]
-- >   17 | unclosed = (1
-- >      |             ^
-- >   when: OPEN (shown with only STRICT, OPEN)
-- >   note: this `(` is still open (17:12)
-- >   17 | unclosed = (1
-- >      |            -
-- > exit 1
