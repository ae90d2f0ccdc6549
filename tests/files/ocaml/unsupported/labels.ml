(* run: check --types *)
let shift ~by x = x + by

(* {expect|
labels.ml:2:11: error: labelled and optional parameters are not supported [unsupported]
  2 | let shift ~by x = x + by
    |           ^
exit 1
|expect} *)
