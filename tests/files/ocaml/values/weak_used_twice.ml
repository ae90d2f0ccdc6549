(* run: check --types *)
let cell = ref []
let () = cell := [1]
let () = cell := ["one"]

(* {expect|
val cell : int list ref

weak_used_twice.ml:4:19: error: this element has the wrong type for its list [type-mismatch]
  4 | let () = cell := ["one"]
    |                   ^^^^^
  `"one"` has type          string
  but each element must be  int
  note: `int` is needed because of `1` (3:19)
  3 | let () = cell := [1]
    |                   -
exit 1
|expect} *)
