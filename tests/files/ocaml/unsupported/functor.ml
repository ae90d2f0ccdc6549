(* run: check --types *)
module Names = Set.Make (String)

(* {expect|
functor.ml:2:25: error: functors are not supported [unsupported]
  2 | module Names = Set.Make (String)
    |                         ^
exit 1
|expect} *)
