(* run: check *)
let total = Money.add (Money.Cents 1) 2

open Money

let again = add (Cents 1) 2
let add a b = a ^ b
let own = add "a" 2

(* {expect|
till.ml:2:13: error: only money can be added to money, and 2 is an int [type-rule]
  2 | let total = Money.add (Money.Cents 1) 2
    |             ^^^^^^^^^^^^^^^^^^^^^^^^^^^

till.ml:6:13: error: only money can be added to money, and 2 is an int [type-rule]
  6 | let again = add (Cents 1) 2
    |             ^^^^^^^^^^^^^^^

till.ml:8:19: error: the second argument of `add` has the wrong type [type-mismatch]
  8 | let own = add "a" 2
    |                   ^
  `2` has type       int
  but `add` expects  string
  note: `string` is needed because of `^` (7:17)
  7 | let add a b = a ^ b
    |                 -
  fix: change the literal: "2"
  fix: apply `string_of_int`: (string_of_int 2)
exit 1
|expect} *)
