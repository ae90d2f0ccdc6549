(* run: check --types *)
let count () = let n = 0 in n <- n + 1; n

(* {expect|
immutable_variable.ml:2:29: error: `n` is a variable, which `<-` cannot change [not-mutable]
  2 | let count () = let n = 0 in n <- n + 1; n
    |                             ^^^^^^^^^^
  hint: define it with `ref`, change it with `n := …` and read it with `!n`
exit 1
|expect} *)
