(* run: why :4:16-29 *)
let cell = ref []
let store () = cell := [1.5]
let first () = List.hd !cell

(* {expect|
weak.ml:4:16:
  4 | let first () = List.hd !cell
    |                ^^^^^^^^^^^^^
  `List.hd !cell` has type float
  `float` because `1.5` has type `float` (3:25)
  3 | let store () = cell := [1.5]
    |                         ---
    via 4:16: `List.hd` has type `'a list -> 'a`
    via 4:24: `!cell` is the first argument of `List.hd`
    via 4:24: `!` has type `'a ref -> 'a`
    via 4:25: `cell` is the first argument of `!`
    via 4:25: `cell` has type `float list ref`
    via 2:5: `cell` is defined here
    via 3:16: `cell` is used here, and all its uses share this part
    via 3:16: `cell` is the left operand of `:=`
    via 3:21: `:=` has type `'a ref -> 'a -> unit`
    via 3:24: `[1.5]` is the right operand of `:=`
    via 3:25: `1.5` is an element of a list
exit 0
|expect} *)
