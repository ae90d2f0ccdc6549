(* run: check --types *)
let rec ones = 1 :: ones
let rec countdown = let stop = 0 in fun n -> if n > stop then countdown (n - 1)
let rec total = total + 1
let rec (a, b) = (1, 2)

(* {expect|
val ones : int list
val countdown : int -> unit
val total : int
val a : int
val b : int

recursive_values.ml:4:17: error: `total` is needed here before `let rec` has finished defining it [invalid-declaration]
  4 | let rec total = total + 1
    |                 ^^^^^
  hint: give the definition a parameter, or leave out `rec` to use an earlier value of that name

recursive_values.ml:5:9: error: `let rec` can define only names, not patterns [invalid-declaration]
  5 | let rec (a, b) = (1, 2)
    |         ^^^^^^
exit 1
|expect} *)
