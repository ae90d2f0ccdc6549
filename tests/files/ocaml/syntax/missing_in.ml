(* run: check --types *)
let area r =
  let pi = 3.14
  pi *. r *. r

let next = 1

(* {expect|
missing_in.ml:6:1: error: expected `in`, but found `let` [syntax-error]
  6 | let next = 1
    | ^^^
  note: this `let` needs it (3:3)
  3 |   let pi = 3.14
    |   ---
  hint: a `let` inside an expression has the form `let name = value in result`
exit 1
|expect} *)
