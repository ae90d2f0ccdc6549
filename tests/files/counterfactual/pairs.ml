(* run: check --solver counterfactual --no-fixes *)
let products = List.map2 (fun (a, b) -> a * b) [2; 3] [5; 7]

(* {expect|
pairs.ml:2:16: error: `List.map2` does not have the type that is needed here [type-mismatch]
  2 | let products = List.map2 (fun (a, b) -> a * b) [2; 3] [5; 7]
    |                ^^^^^^^^^
  `List.map2` has type  ('a -> 'b -> 'c)   -> 'a list  -> 'b list  -> 'c list
  but is used here as   (int * int -> int) -> int list -> int list -> 'd
                                      ~~~
  note: `int` is needed because of `*` (2:43)
  2 | let products = List.map2 (fun (a, b) -> a * b) [2; 3] [5; 7]
    |                                           -
  note: with that change, the definition has type `'d`
  hint: let `fun (a, b) -> a * b` take separate arguments, not a tuple
exit 1
|expect} *)
