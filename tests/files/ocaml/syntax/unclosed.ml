(* run: check --types *)
let numbers = List.map (fun n -> n + 1 [1; 2];;

(* {expect|
unclosed.ml:2:46: error: expected `)`, but found `;;` [syntax-error]
  2 | let numbers = List.map (fun n -> n + 1 [1; 2];;
    |                                              ^^
  note: this `(` needs it (2:24)
  2 | let numbers = List.map (fun n -> n + 1 [1; 2];;
    |                        -
exit 1
|expect} *)
