-- run: check
suit :: Int -> String
suit number =
  case number of
    0 -> 'c'
    1 -> "hearts"
    2 -> "spades"
    _ -> "diamonds"

-- The other branches outvote the first even without a signature.
rank number =
  case number of
    0 -> 'a'
    1 -> "king"
    _ -> "queen"

-- > 8_02_majority.hs:5:10: error: this branch has the wrong type [type-mismatch]
-- >   5 |     0 -> 'c'
-- >     |          ^^^
-- >   `'c'` has type           Char
-- >   but each branch must be  String
-- >   note: `String` is needed because of `"hearts"` (6:10)
-- >   6 |     1 -> "hearts"
-- >     |          --------
-- >   fix: change the literal: "c"
-- >   fix: put it in a list: ['c']
-- >   fix: apply `show`: show 'c'
-- >
-- > 8_02_majority.hs:13:10: error: this branch has the wrong type [type-mismatch]
-- >   13 |     0 -> 'a'
-- >      |          ^^^
-- >   `'a'` has type           Char
-- >   but each branch must be  String
-- >   note: `String` is needed because of `"king"` (14:10)
-- >   14 |     1 -> "king"
-- >      |          ------
-- >   fix: change the literal: "a"
-- >   fix: put it in a list: ['a']
-- >   fix: apply `show`: show 'a'
-- > exit 1
