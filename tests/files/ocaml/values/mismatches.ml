(* run: check --types *)
let area r = 3.14 * r
let size = if true then 1 else "large"
let items = [1; 2; '3']
let extra = String.length "a" "b"
let rec nest x = nest [x] :: x

(* {expect|
mismatches.ml:2:19: error: `*` does not fit here, but a related name does [similar-name]
  2 | let area r = 3.14 * r
    |                   ^
  `*` has type         int   -> int -> int
  but is used here as  float -> 'a  -> 'b
                       ~~~~~
  note: `float` is needed because of `3.14` (2:14)
  2 | let area r = 3.14 * r
    |              ----
  hint: use `*.` instead
  fix: use `*.` in place of `*`: 3.14 *. r

mismatches.ml:3:12: error: two branches of this conditional have different types [types-disagree]
  3 | let size = if true then 1 else "large"
    |            ^^^^^^^^^^^^^^^^^^^^^^^^^^^
  `"large"` has type       string
  but each branch must be  int
  note: `int` is needed because of `1` (3:25)
  3 | let size = if true then 1 else "large"
    |                         -
  note: the other is here (3:32)
  3 | let size = if true then 1 else "large"
    |                                -------
  hint: either of the two may be the one to change
  fix: change the literal: "1"
  fix: apply `string_of_int`: string_of_int 1

mismatches.ml:4:20: error: this element has the wrong type for its list [type-mismatch]
  4 | let items = [1; 2; '3']
    |                    ^^^
  `'3'` has type            char
  but each element must be  int
  note: `int` is needed because of `1` (4:14)
  4 | let items = [1; 2; '3']
    |              -
  note: `2` has the type needed (4:17)
  4 | let items = [1; 2; '3']
    |                 -
  fix: change the literal: 3

mismatches.ml:5:13: error: `String.length` takes 1 argument, but is given 2 [too-many-arguments]
  5 | let extra = String.length "a" "b"
    |             ^^^^^^^^^^^^^^^^^^^^^
  `String.length` has type  string -> int
  but is used here as       string -> string -> 'a
                                      ~~~~~~~~~~~~
  hint: remove the second argument or the first argument
  fix: remove `"a"`: String.length "b"
  fix: remove `"b"`: String.length "a"
  fix: keep only `"b"`

mismatches.ml:6:18: error: `nest` does not fit the way it is used here [infinite-type]
  6 | let rec nest x = nest [x] :: x
    |                  ^^^^^^^^
  `nest` has type      'a list      -> 'a list
  but is used here as  'a list list -> 'a
  note: `'a list` is needed because of `::` (6:27)
  6 | let rec nest x = nest [x] :: x
    |                           --
  hint: `'a` would have to be `'a list`, but no type can contain itself
  fix: keep only `x`
exit 1
|expect} *)
