(* run: check --types *)
type 'a account = { owner : 'a; mutable balance : int }
type flat = { x : float; y : float }
type solid = { x : float; y : float; z : float }
let open_for owner = { owner; balance = 0 }
let deposit account sum = account.balance <- account.balance + sum
let anonymous account = { account with owner = () }
let is_rich { balance; _ } = balance > 100
let origin = { x = 0.; y = 0. }
let height point = point.z

(* {expect|
val open_for : 'a -> 'a account
val deposit : 'a account -> int -> unit
val anonymous : 'a account -> unit account
val is_rich : 'a account -> bool
val origin : flat
val height : solid -> float
exit 0
|expect} *)
