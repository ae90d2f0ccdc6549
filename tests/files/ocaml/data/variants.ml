(* run: check --types *)
type 'a tree = Leaf | Node of 'a tree * 'a * 'a tree
type expression = Number of int | Block of statement list
and statement = Print of expression
let rec insert x = function
  | Leaf -> Node (Leaf, x, Leaf)
  | Node (left, y, right) as whole ->
      if x < y then Node (insert x left, y, right) else if x > y then Node (left, y, insert x right) else whole
let is_node = function Node _ -> true | Leaf -> false
let program = Block [Print (Number 1)]
let halve n = if n mod 2 = 0 then Ok (n / 2) else Error "odd"

(* {expect|
val insert : 'a -> 'a tree -> 'a tree
val is_node : 'a tree -> bool
val program : expression
val halve : int -> (int, string) result
exit 0
|expect} *)
