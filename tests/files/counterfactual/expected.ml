(* run: check --solver counterfactual --no-fixes --expect total:float *)
let double x = x + x
let total = double 2.5

(* {expect|
expected.ml:3:13: error: `double` does not have the type that is needed here [type-mismatch]
  3 | let total = double 2.5
    |             ^^^^^^
  `double` has type    int   -> int
  but is used here as  float -> float
                       ~~~~~    ~~~~~
  note: change 1: from `int -> int` to `float -> float`: replace `double 2.5` by `2.5`; the result has type `float` (3:13)
  3 | let total = double 2.5
    |             ------
  note: change 2: from `int -> int -> int` to `float -> float -> float`; the result has type `float` (2:18)
  2 | let double x = x + x
    |                  -
  hint: no other change of one name or literal removes this error and gives the expected type
exit 1
|expect} *)
