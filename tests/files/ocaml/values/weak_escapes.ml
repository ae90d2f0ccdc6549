(* run: check --types *)
let cell = ref []
type colour = Red
let () = cell := [Red]

(* {expect|
val cell : colour list ref

weak_escapes.ml:2:5: error: later uses give `cell` a type that mentions `colour`, which is not yet declared here [invalid-declaration]
  2 | let cell = ref []
    |     ^^^^
  note: move this declaration in front of it (3:6)
  3 | type colour = Red
    |      ------------
exit 1
|expect} *)
