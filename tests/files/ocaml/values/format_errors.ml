(* run: check --types *)
let wrong_argument = Printf.sprintf "%d apples" "three"
let no_conversion = Printf.sprintf "100%"
let text = "%d"
let not_a_literal = Printf.sprintf text 1

(* {expect|
val text : string

format_errors.ml:2:49: error: the second argument of `Printf.sprintf` has the wrong type [type-mismatch]
  2 | let wrong_argument = Printf.sprintf "%d apples" "three"
    |                                                 ^^^^^^^
  `"three"` has type            string
  but `Printf.sprintf` expects  int
  note: `int` is needed because of `"%d apples"` (2:37)
  2 | let wrong_argument = Printf.sprintf "%d apples" "three"
    |                                     -----------

format_errors.ml:3:36: error: this is not a valid format: it ends in the middle of `%`; a percent sign is written `%%` [invalid-format]
  3 | let no_conversion = Printf.sprintf "100%"
    |                                    ^^^^^^

format_errors.ml:4:12: error: the value of `text` has the wrong type [type-mismatch]
  4 | let text = "%d"
    |            ^^^^
  `"%d"` has type     string
  but `text` must be  (int -> 'a, unit, string) format
  note: `(int -> 'a, unit, string) format` is needed because of `Printf.sprintf` (5:21)
  5 | let not_a_literal = Printf.sprintf text 1
    |                     --------------
  note: the conflict shows here, where the definition is used (5:21)
  5 | let not_a_literal = Printf.sprintf text 1
    |                     ---------------------
exit 1
|expect} *)
