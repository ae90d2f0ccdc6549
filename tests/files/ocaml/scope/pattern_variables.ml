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

pattern_variables.ml:4:35: error: `0` does not have the type that is needed here [type-mismatch]
  4 | let unequal = function (x, "") | (0, x) -> 1 | _ -> 2
    |                                   ^
  `0` has type            int
  but the type needed is  string
  note: `string` is needed because of `""` (4:28)
  4 | let unequal = function (x, "") | (0, x) -> 1 | _ -> 2
    |                            --
  fix: change the literal: "0"
  fix: use `""` in place of `0`
  fix: use `0` in place of `""` (4:28)
exit 1
|expect} *)
