(* run: check --types *)
let show = Printf.sprintf "%s is %d years and %.*f metres%!"
let print_list item = Format.printf "@[%a@]@." (Format.pp_print_list item)
let log format = Printf.ksprintf prerr_endline format
let report n = log "%d%% of %s" n "all"
let choose is_long = Printf.sprintf (if is_long then "number %d" else "%d")
let plain = "%d"

(* {expect|
val show : string -> int -> int -> float -> string
val print_list : (Format.formatter -> 'a -> unit) -> 'a list -> unit
val log : ('a, unit, string, unit) format4 -> 'a
val report : int -> unit
val choose : bool -> int -> string
val plain : string
exit 0
|expect} *)
