(* run: check *)
let pick b = if b then let n = 1 in n

(* {expect|
missing_else.ml:2:14: error: this `if` has no `else`, so its branch cannot give a value [type-mismatch]
  2 | let pick b = if b then let n = 1 in n
    |              ^^^^^^^^^^^^^^^^^^^^^^^^
  the branch has type            int
  but without `else` it must be  unit
  note: `int` comes from `1` (2:32)
  2 | let pick b = if b then let n = 1 in n
    |                                -
  hint: add an `else` branch of type `int`
exit 1
|expect} *)
