(* run: check --types *)
let factorial n = if n = 0 then 1 else n * factorial (n - 1)
let size = List.lenght [1]
let doubled = fold_left ( + ) 0 [1]
let other = Lsit.rev [1]
let still_checked = 1 + true

(* {expect|
unknown_names.ml:2:44: error: the value `factorial` is not defined [unknown-name]
  2 | let factorial n = if n = 0 then 1 else n * factorial (n - 1)
    |                                            ^^^^^^^^^
  hint: a definition can use its own name only with `rec`: `let rec factorial …`
  fix: add `rec` (2:5): let rec factorial n = if n = 0 then 1 else n * factorial (n - 1)

unknown_names.ml:3:12: error: the module `List` has no value `lenght` [not-exported]
  3 | let size = List.lenght [1]
    |            ^^^^^^^^^^^
  hint: did you mean `length`?

unknown_names.ml:4:15: error: the value `fold_left` is not defined [unknown-name]
  4 | let doubled = fold_left ( + ) 0 [1]
    |               ^^^^^^^^^
  hint: did you mean `List.fold_left`?

unknown_names.ml:5:13: error: cannot find the module `Lsit` [unknown-module]
  5 | let other = Lsit.rev [1]
    |             ^^^^
  hint: did you mean `List`?

unknown_names.ml:6:25: error: the right operand of `+` has the wrong type [type-mismatch]
  6 | let still_checked = 1 + true
    |                         ^^^^
  `true` has type  bool
  but `+` expects  int
exit 1
|expect} *)
