(* run: check --types *)
type pair = Pair of int * int
let both = Pair 1 2

(* {expect|
curried_constructor.ml:3:19: error: a constructor cannot be given its arguments one after another [syntax-error]
  3 | let both = Pair 1 2
    |                   ^
  hint: write them in parentheses with commas between, as in `Pair (1, 2)`
exit 1
|expect} *)
