(* run: check --types *)
module type PILE = sig
  type 'a t
  val empty : 'a t
  val push : 'a -> 'a t -> 'a t
end
module Pile : PILE = struct
  type 'a t = 'a list
  let empty = []
  let push x pile = x :: pile
end
let one = Pile.push 1 Pile.empty
let peeking = List.length one

(* {expect|
val one : int Pile.t

signatures.ml:13:27: error: the first argument of `List.length` has the wrong type [type-mismatch]
  13 | let peeking = List.length one
     |                           ^^^
  `one` has type             int Pile.t
  but `List.length` expects  'a list
  note: `int Pile.t` comes from `Pile.push` (12:11)
  12 | let one = Pile.push 1 Pile.empty
     |           ---------
  fix: put it in a list: [one]
exit 1
|expect} *)
