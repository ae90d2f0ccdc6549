(* run: check --directives ocaml.yaml *)
let scale k (x, y) = (k *. x, k *. y)
let stretch (k, l) (x, y) = (k *. x, l *. y)
let whole = scale 2 (1., 2.)
let piped = 3. |> scale 2.
let pair = scale (2., 3.) (1., 2.)
let local scale = scale 2 + scale true

(* {expect|
vectors.ml:4:19: error: the factor 2 is an int [type-rule]
  4 | let whole = scale 2 (1., 2.)
    |                   ^
  fix: change the literal: 2.0
  fix: apply `float_of_int`: (float_of_int 2)

vectors.ml:5:13: error: 3. is no vector but a float [type-rule]
  5 | let piped = 3. |> scale 2.
    |             ^^^^^^^^^^^^^^

vectors.ml:6:19: error: the factor 2., 3. is an float * float [type-rule]
  6 | let pair = scale (2., 3.) (1., 2.)
    |                   ^^^^^^
  fix: use `stretch` in place of `scale`: stretch (2., 3.) (1., 2.)

vectors.ml:7:25: error: the first argument of `scale` has the wrong type [type-mismatch]
  7 | let local scale = scale 2 + scale true
    |                         ^
  `2` has type         int
  but `scale` expects  bool
  note: `bool` is needed because of `true` (7:35)
  7 | let local scale = scale 2 + scale true
    |                                   ----
  fix: keep only `2`
exit 1
|expect} *)
