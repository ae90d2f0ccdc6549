(* run: check --types *)
let cell = ref []
let () = cell := [1]
let () = cell := ["one"]

(* {expect|
val cell : int list ref

weak_used_twice.ml:4:18: error: the right operand of `:=` has the wrong type [type-mismatch]
  4 | let () = cell := ["one"]
    |                  ^^^^^^^
  `["one"]` has type  string list
  but `:=` expects    int list
                      ~~~
  note: `int` is needed because of `1` (3:19)
  3 | let () = cell := [1]
    |                   -
  note: `string` comes from `"one"` (4:19)
  4 | let () = cell := ["one"]
    |                   -----
  hint: because of the value restriction `cell` is not polymorphic: its first use decides its type
exit 1
|expect} *)
