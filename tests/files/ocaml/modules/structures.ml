(* run: check --types *)
module Counter = struct
  type t = { mutable count : int }
  let make () = { count = 0 }
  module Step = struct let size = 2 end
  let tick counter = counter.count <- counter.count + Step.size
end
module L = List
let fresh = Counter.make ()
let read counter = counter.Counter.count
let sizes = L.(map length [[1]; []])
let roll state = let open Random.State in int state 6
open Printf
let table : (string, int) Hashtbl.t = Hashtbl.create 16
let describe = sprintf "%d"

(* {expect|
val fresh : Counter.t
val read : Counter.t -> int
val sizes : int list
val roll : Random.State.t -> int
val table : (string, int) Hashtbl.t
val describe : int -> string
exit 0
|expect} *)
