(* run: check --types *)
let cache = ref []
let decided = ref None
let () = decided := Some 1
let covariant = List.rev []
let partial = List.map (fun x -> x)
type 'a box = Box of 'a
type 'a sink = Sink of ('a -> unit)
let box = Fun.id (Box [])
let sink = Fun.id (Sink ignore)
let remember x = cache := x :: !cache

(* {expect|
val cache : '_weak1 list ref
val decided : int option ref
val covariant : 'a list
val partial : '_weak2 list -> '_weak2 list
val box : 'a list box
val sink : '_weak3 sink
val remember : '_weak1 -> unit
exit 0
|expect} *)
