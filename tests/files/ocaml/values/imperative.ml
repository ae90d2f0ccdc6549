(* run: check --types *)
let sum numbers =
  let total = ref 0 in
  for i = 0 to Array.length numbers - 1 do
    total := !total + numbers.(i)
  done;
  !total
let clear cells = let i = ref 0 in while !i < 3 do cells.(!i) <- 0.; incr i done
let initial word = if word = "" then ' ' else word.[0]
let warn is_late = if is_late then begin print_string "late"; print_newline () end
let impossible () = assert false
let later = lazy (sum [| 1; 2 |])

(* {expect|
val sum : int array -> int
val clear : float array -> unit
val initial : string -> char
val warn : bool -> unit
val impossible : unit -> 'a
val later : int lazy_t
exit 0
|expect} *)
