(* run: check --types *)
let same (x, x) = x
let lopsided = function Some x | None -> x
let unequal = function (x, "") | (0, x) -> 1 | _ -> 2

(* {expect|
val same : 'a * 'b -> 'b
val lopsided : 'a option -> 'a

pattern_variables.ml:2:14: error: `x` is bound twice here [duplicate-definition]
  2 | let same (x, x) = x
    |              ^
  note: the first time (2:11)
  2 | let same (x, x) = x
    |           -

pattern_variables.ml:3:34: error: `x` must be bound on both sides of `|`, but this side lacks it [missing-definition]
  3 | let lopsided = function Some x | None -> x
    |                                  ^^^^
  note: it is bound here (3:30)
  3 | let lopsided = function Some x | None -> x
    |                              -

pattern_variables.ml:4:15: error: `x` has different types on the two sides of `|` [type-mismatch]
  4 | let unequal = function (x, "") | (0, x) -> 1 | _ -> 2
    |               ^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^
  here it has type        string
  but on the left it has  int
  note: `int` is needed because of `0` (4:35)
  4 | let unequal = function (x, "") | (0, x) -> 1 | _ -> 2
    |                                   -
  note: `string` comes from `""` (4:28)
  4 | let unequal = function (x, "") | (0, x) -> 1 | _ -> 2
    |                            --
  fix: change the literal: "0"
  fix: use `0` in place of `""`
  fix: use `""` in place of `0`
exit 1
|expect} *)
