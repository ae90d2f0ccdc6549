(* run: check --types *)
let classify = function
  | 'a' .. 'z' | 'A' .. 'Z' -> "letter"
  | c when c < ' ' -> "control"
  | _ -> "other"
let either = function (Some x, _) | (None, Some x) -> [x] | None, None -> []
let rec map f = function ([] as empty) -> empty | x :: rest -> f x :: map f rest
let corner = function [| x; _ |] -> x | _ -> -1
let lookup key table = match List.assoc key table with v -> Some v | exception Not_found -> None

(* {expect|
val classify : char -> string
val either : 'a option * 'a option -> 'a list
val map : ('a -> 'b) -> 'a list -> 'b list
val corner : int array -> int
val lookup : 'a -> ('a * 'b) list -> 'b option
exit 0
|expect} *)
