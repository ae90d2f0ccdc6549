(* run: check --types *)
let safely f = Fun.protect f
let tidy = ListLabels.rev

(* {expect|
library.ml:2:16: error: `protect` takes labelled arguments, which are not supported [unsupported]
  2 | let safely f = Fun.protect f
    |                ^^^^^^^^^^^

library.ml:3:12: error: the library's module `ListLabels` is not supported [unsupported]
  3 | let tidy = ListLabels.rev
    |            ^^^^^^^^^^
exit 1
|expect} *)
