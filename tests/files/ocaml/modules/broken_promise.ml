(* run: check --types *)
type level = High | Low
let identity x = x + 0
let name = 'n'

(* {expect|
val identity : int -> int
val name : char

broken_promise.ml:3:5: error: `identity` does not have the type that is needed here [type-mismatch]
  3 | let identity x = x + 0
    |     ^^^^^^^^
  `identity` has type  int -> int
  but is used here as  'a  -> 'a
                       ~~     ~~
  note: `int` comes from `+` (3:20)
  3 | let identity x = x + 0
    |                    -
  note: `'a` belongs to this signature (broken_promise.mli:2:16)
  2 | val identity : 'a -> 'a
    |                --------
  hint: `'a` stands for any type that the caller chooses, so it cannot be assumed to be `int`
  fix: swap the operands (3:18): 0 + x

broken_promise.ml:4:5: error: `name` does not have the type that is needed here [type-mismatch]
  4 | let name = 'n'
    |     ^^^^
  `name` has type      char
  but is used here as  string
  note: `string` is needed because of this signature (broken_promise.mli:3:12)
  3 | val name : string
    |            ------
  note: `char` comes from `'n'` (4:12)
  4 | let name = 'n'
    |            ---

broken_promise.mli:1:6: error: this declaration of `level` does not agree with its definition [invalid-declaration]
  1 | type level = Low | High
    |      ^^^^^^^^^^^^^^^^^^
  note: the definition (broken_promise.ml:2:6)
  2 | type level = High | Low
    |      ------------------

broken_promise.mli:4:5: error: the value `absent` is declared here, but its module does not define it [missing-definition]
  4 | val absent : int
    |     ^^^^^^
exit 1
|expect} *)
