(* run: why :2:5 --focus [!] *)
let lengths = List.map String.length ["a"]

(* {expect|
focus.ml:2:5:
  2 | let lengths = List.map String.length ["a"]
    |     ^^^^^^^
  `lengths` has type int list
                     ~~~
  `int` because `String.length` has type `string -> int` (2:24)
  2 | let lengths = List.map String.length ["a"]
    |                        -------------
    via 2:15: `List.map String.length ["a"]` is the value of `lengths`
    via 2:15: `List.map` has type `('a -> 'b) -> 'a list -> 'b list`
    via 2:24: `String.length` is the first argument of `List.map`
exit 0
|expect} *)
