(* run: check *)
let positive n = if n > 0 then [n]

let width = 1 + String.length

(* {expect|
missing_code.ml:2:18: error: this `if` has no `else`, so its branch cannot give a value [type-mismatch]
  2 | let positive n = if n > 0 then [n]
    |                  ^^^^^^^^^^^^^^^^^
  the branch has type            int list
  but without `else` it must be  unit
  note: `int list` comes from `[n]` (2:32)
  2 | let positive n = if n > 0 then [n]
    |                                ---
  hint: add an `else` branch of type `int list`

missing_code.ml:4:17: error: the right operand of `+` has the wrong type [type-mismatch]
  4 | let width = 1 + String.length
    |                 ^^^^^^^^^^^^^
  `String.length` has type  string -> int
  but `+` expects           int
  hint: `String.length` may be missing 1 argument
  hint: it would fit with one more argument, of type `string`
exit 1
|expect} *)
