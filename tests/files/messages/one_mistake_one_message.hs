-- run: check --types
broken = reverse True

-- Neither use is blamed, and nothing is ambiguous because of them.
first = show (head broken)
second = broken + 1

-- A failed definition keeps its signature.
declared :: Int
declared = "one"
third = declared + 1

-- An unknown name fits every use.
fourth = show (mystery 1 2)

-- These do not hide a mistake that has nothing to do with them.
equal = (==)

-- > declared :: Int
-- > third :: Int
-- >
-- > one_mistake_one_message.hs:2:10: error: `reverse` does not fit the way it is used here [type-mismatch]
-- >   2 | broken = reverse True
-- >     |          ^^^^^^^
-- >   `reverse` has type   [a]  -> [a]
-- >   but is used here as  Bool -> b
-- >                        ~~~~
-- >
-- > one_mistake_one_message.hs:10:12: error: the value of `declared` has the wrong type [type-mismatch]
-- >   10 | declared = "one"
-- >      |            ^^^^^
-- >   `"one"` has type        String
-- >   but `declared` must be  Int
-- >   note: `Int` is needed because of this signature (9:13)
-- >    9 | declared :: Int
-- >      |             ---
-- >
-- > one_mistake_one_message.hs:14:16: error: the variable `mystery` is not in scope [unknown-name]
-- >   14 | fourth = show (mystery 1 2)
-- >      |                ^^^^^^^
-- >
-- > one_mistake_one_message.hs:17:1: error: the type of this definition is ambiguous: it needs `Eq a`, but nothing says which type `a` is [ambiguous-type]
-- >   17 | equal = (==)
-- >      | ^^^^^^^^^^^^
-- >   note: `(==)` needs `Eq a` (17:9)
-- >   17 | equal = (==)
-- >      |         ----
-- >   hint: the monomorphism restriction gives a definition without parameters one single type; give it a signature or a parameter
-- > exit 1
