(* run: check --solver lazy --no-fixes *)
let rec total prices =
  match prices with
  | [] -> 0
  | price :: rest -> price +. total rest

(* {expect|
recursion.ml:4:11: error: this branch has the wrong type [type-mismatch]
  4 |   | [] -> 0
    |           ^
  `0` has type             int
  but each branch must be  float
  note: `float` is needed because of `+.` (5:28)
  5 |   | price :: rest -> price +. total rest
    |                            --
exit 1
|expect} *)
