(* run: check --types *)
exception Empty
exception Range of int * int
let head = function [] -> raise Empty | x :: _ -> x
let attempt f = try f () with Empty | Not_found -> 0 | Range (low, _) -> low | Failure text -> String.length text
let wrong f = try f () with 0 -> 1

(* {expect|
val head : 'a list -> 'a
val attempt : (unit -> int) -> int

exceptions.ml:6:15: error: in `try f () with 0 -> 1`, this pattern does not match an exception [type-mismatch]
  6 | let wrong f = try f () with 0 -> 1
    |               ^^^^^^^^^^^^^^^^^^^^
  `0` matches type           int
  but an exception has type  exn
  note: this is where it shows (6:29)
  6 | let wrong f = try f () with 0 -> 1
    |                             -
exit 1
|expect} *)
