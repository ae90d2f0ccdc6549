(* run: check --types *)
type shape = Dot | Line of int * int
let bounds = (1, 2)
let packed = Line bounds
let bare = List.map Some [1]
let extra = Dot 1
let width = function Line (a, b, c) -> b - a | Dot -> 0

(* {expect|
val bounds : int * int

constructor_arity.ml:4:14: error: the constructor `Line` takes 2 arguments, but is given 1 [constructor-arity]
  4 | let packed = Line bounds
    |              ^^^^^^^^^^^
  hint: its arguments must be written out in parentheses, with commas between

constructor_arity.ml:5:21: error: the constructor `Some` takes 1 argument, but is given none [constructor-arity]
  5 | let bare = List.map Some [1]
    |                     ^^^^
  hint: a constructor is not a function: write `(Some …)` for a value, or `(fun x -> Some x)`

constructor_arity.ml:6:13: error: the constructor `Dot` takes no arguments, but is given 1 [constructor-arity]
  6 | let extra = Dot 1
    |             ^^^^^
  fix: remove `1`: Dot

constructor_arity.ml:7:22: error: the constructor `Line` takes 2 arguments, but is given 3 [constructor-arity]
  7 | let width = function Line (a, b, c) -> b - a | Dot -> 0
    |                      ^^^^^^^^^^^^^^
exit 1
|expect} *)
