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
  fix: keep only `"three"`

format_errors.ml:3:36: error: this is not a valid format: it ends in the middle of `%`; a percent sign is written `%%` [invalid-format]
  3 | let no_conversion = Printf.sprintf "100%"
    |                                    ^^^^^^
  fix: keep only `"100%"`

format_errors.ml:5:36: error: the first argument of `Printf.sprintf` has the wrong type [type-mismatch]
  5 | let not_a_literal = Printf.sprintf text 1
    |                                    ^^^^
  `text` has type               string
  but `Printf.sprintf` expects  (int -> 'a, unit, string) format
  note: `string` comes from `"%d"` (4:12)
  4 | let text = "%d"
    |            ----
exit 1
|expect} *)
