-- run: check --no-fixes --directives small_steps.yaml
-- None of these is the fault of a step but the last, which is a mistake of its own beside another.
import Combinators

inside = reverse <$$> token True
number = (1 + True) <$$> symbol 'a'
partial = (<$$>) True
shadowed = let f <$$> p = f p in True <$$> symbol 'a'
elsewhere = (reverse <$$> token "a", not 'b')
both = (not 'c', True <$$> symbol 'a')

-- > only_when_at_fault.hs:5:29: error: the first argument of `token` has the wrong type [type-mismatch]
-- >   5 | inside = reverse <$$> token True
-- >     |                             ^^^^
-- >   `True` has type      Bool
-- >   but `token` expects  String
-- >
-- > only_when_at_fault.hs:6:11: error: `+` does not fit the way it is used here [type-mismatch]
-- >   6 | number = (1 + True) <$$> symbol 'a'
-- >     |           ^^^^^^^^
-- >   `+` has type         Integer -> Integer -> Integer
-- >   but is used here as  Integer -> Bool    -> Char -> a
-- >                                   ~~~~       ~~~~~~~~~
-- >   hint: the code does not ask for `Integer` itself: that is the default for such a number
-- >
-- > only_when_at_fault.hs:7:11: error: `(<$$>)` does not fit the way it is used here [type-mismatch]
-- >   7 | partial = (<$$>) True
-- >     |           ^^^^^^^^^^^
-- >   `(<$$>)` has type    (a -> b) -> Parser c a -> Parser c b
-- >   but is used here as  Bool     -> d
-- >                        ~~~~
-- >
-- > only_when_at_fault.hs:8:27: error: `f p` gives `<$$>` a type that does not fit where it is used [type-mismatch]
-- >   8 | shadowed = let f <$$> p = f p in True <$$> symbol 'a'
-- >     |                           ^^^
-- >   `<$$>` has type      (a -> b) -> a                -> b
-- >   but is used here as  Bool     -> Parser Char Char -> c
-- >                        ~~~~
-- >   note: `<$$>` does not fit the way it is used here (8:34)
-- >   8 | shadowed = let f <$$> p = f p in True <$$> symbol 'a'
-- >     |                                  --------------------
-- >
-- > only_when_at_fault.hs:9:42: error: the first argument of `not` has the wrong type [type-mismatch]
-- >   9 | elsewhere = (reverse <$$> token "a", not 'b')
-- >     |                                          ^^^
-- >   `'b'` has type     Char
-- >   but `not` expects  Bool
-- >
-- > only_when_at_fault.hs:10:13: error: the first argument of `not` has the wrong type [type-mismatch]
-- >   10 | both = (not 'c', True <$$> symbol 'a')
-- >      |             ^^^
-- >   `'c'` has type     Char
-- >   but `not` expects  Bool
-- >
-- > only_when_at_fault.hs:10:18: error: the left operand is no function [type-rule]
-- >   10 | both = (not 'c', True <$$> symbol 'a')
-- >      |                  ^^^^
-- >   `True` has type         Bool
-- >   but the type needed is  Char -> a
-- > exit 1
