-- run: check
module Program where
title :: String
title = 42

-- > number_for_string.hs:4:9: error: the value of `title` has the wrong type [type-mismatch]
-- >   4 | title = 42
-- >     |         ^^
-- >   `42` has type        Integer
-- >   but `title` must be  String
-- >   note: `String` is needed because of this signature (3:10)
-- >   3 | title :: String
-- >     |          ------
-- >   hint: the code does not ask for `Integer` itself: that is the default for such a number
-- >   fix: change the literal: "42"
-- >   fix: apply `show`: show 42
-- > exit 1
