(* run: check --types *)
let compose f g x = f (g x)
let twice f = compose f f
let rec length = function [] -> 0 | _ :: rest -> 1 + length rest
let rec even n = n = 0 || odd (n - 1)
and odd n = n <> 0 && even (n - 1)
let swap (a, b) = b, a
let first, second = 1, "two"
let pairs = let same x = x in (same 1, same 'c')
;;
print_int (twice succ 0)

(* {expect|
val compose : ('a -> 'b) -> ('c -> 'a) -> 'c -> 'b
val twice : ('a -> 'a) -> 'a -> 'a
val length : 'a list -> int
val even : int -> bool
val odd : int -> bool
val swap : 'a * 'b -> 'b * 'a
val first : int
val second : string
val pairs : int * char
exit 0
|expect} *)
