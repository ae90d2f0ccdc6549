(* run: check --types *)
type loop = loop list
type stack = Empty | Push of 'a * stack
type bag = Bag of list
type coin = Heads | Heads
type coin = Tails

(* {expect|
declaration_errors.ml:2:13: error: the abbreviation `loop` is defined in terms of itself [cyclic-declaration]
  2 | type loop = loop list
    |             ^^^^
  hint: a recursive type needs a constructor or a record around the recursion

declaration_errors.ml:3:30: error: the type variable `'a` is not a parameter of this declaration [unknown-name]
  3 | type stack = Empty | Push of 'a * stack
    |                              ^^
  hint: a parameter is listed before the name: `type 'a stack = …`

declaration_errors.ml:4:19: error: the type `list` takes 1 argument, but is given none [kind-mismatch]
  4 | type bag = Bag of list
    |                   ^^^^
  hint: the argument comes first, as in `int list`

declaration_errors.ml:5:21: error: the constructor `Heads` is defined twice [duplicate-definition]
  5 | type coin = Heads | Heads
    |                     ^^^^^
  note: the first definition (5:13)
  5 | type coin = Heads | Heads
    |             -----

declaration_errors.ml:6:6: error: the type `coin` is defined twice [duplicate-definition]
  6 | type coin = Tails
    |      ^^^^
  note: the first definition (5:6)
  5 | type coin = Heads | Heads
    |      ----
exit 1
|expect} *)
