-- run: check
{-# LANGUAGE CPP #-}
#ifdef FAST
#define UNROLL 4
#endif

#ifdef UNROLL
step = UNROLL
#else
step = not 'x'
#endif

#ifdef ANCIENT
#include "compat.h"
#endif

-- > macros.hs:8:8: error: `UNROLL` is a macro, and macro expansion is not supported [unsupported]
-- >   8 | step = UNROLL
-- >     |        ^^^^^^
-- >   when: UNROLL (shown with only UNROLL)
-- >
-- > macros.hs:10:12: error: the first argument of `not` has the wrong type [type-mismatch]
-- >   10 | step = not 'x'
-- >      |            ^^^
-- >   `'x'` has type     Char
-- >   but `not` expects  Bool
-- >   when: !UNROLL (shown with nothing defined)
-- >
-- > macros.hs:14:1: error: `#include` is not supported [unsupported]
-- >   14 | #include "compat.h"
-- >      | ^^^^^^^^^^^^^^^^^^^
-- >   when: ANCIENT (shown with only ANCIENT)
-- > exit 1
