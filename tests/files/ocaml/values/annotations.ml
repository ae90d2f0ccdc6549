(* run: check --types *)
type point = float * float
let norm ((x, y) : point) : float = sqrt (x *. x +. y *. y)
let same (x : 'a) (y : 'a) = [x; y]
let narrowed (x : 'a) = x + 1
let empty : string list = []
type 'a nested = Flat of 'a | Deeper of ('a * 'a) nested
let rec depth : 'a. 'a nested -> int = function Flat _ -> 0 | Deeper inner -> 1 + depth inner

(* {expect|
val norm : point -> float
val same : 'a -> 'a -> 'a list
val narrowed : int -> int
val empty : string list
val depth : 'a nested -> int
exit 0
|expect} *)
