(* run: check --types *)
type t
val first : t
val succeeding : t -> t

(* {expect|
val first : t
val succeeding : t -> t
exit 0
|expect} *)
