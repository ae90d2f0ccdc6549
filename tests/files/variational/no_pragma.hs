-- run: check
x = 1
#ifdef A
y = 2
#endif

-- > no_pragma.hs:3:1: error: `#` is not expected here [syntax-error]
-- >   3 | #ifdef A
-- >     | ^
-- >   hint: for conditionals, add `{-# LANGUAGE CPP #-}` at the top of the file
-- > exit 1
