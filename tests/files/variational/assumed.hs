-- run: check --types --assume LINUX||MAC -U DEBUG -D LEVEL=2
{-# LANGUAGE CPP #-}
#if LINUX
name = "linux"
#elif MAC
name = 'm'
#else
#error no such platform
#endif

#ifdef DEBUG
trace = not "checked"
#endif

#if LEVEL > 1
verbose = True
#else
verbose = True + 1
#endif

-- > name :: LINUX<String, Char>
-- > verbose :: Bool
-- > exit 0
