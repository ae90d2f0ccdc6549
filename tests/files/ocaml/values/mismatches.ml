(* run: check --types *)
let area r = 3.14 * r
let size = if true then 1 else "large"
let items = [1; 2; '3']
let extra = String.length "a" "b"
let rec nest x = nest [x] :: x

(* {expect|
mismatches.ml:2:14: error: the left operand of `*` has the wrong type [type-mismatch]
  2 | let area r = 3.14 * r
    |              ^^^^
  `3.14` has type  float
  but `*` expects  int
  fix: use `*.` in place of `*`: 3.14 *. r
  fix: apply `int_of_float`: int_of_float 3.14

mismatches.ml:3:25: error: this branch has the wrong type [type-mismatch]
  3 | let size = if true then 1 else "large"
    |                         ^
  `1` has type             int
  but each branch must be  string
  note: `string` is needed because of `"large"` (3:32)
  3 | let size = if true then 1 else "large"
    |                                -------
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
  fix: change the literal: 3

mismatches.ml:5:13: error: `String.length` takes 1 argument, but is given 2 [too-many-arguments]
  5 | let extra = String.length "a" "b"
    |             ^^^^^^^^^^^^^^^^^^^^^
  `String.length` has type  string -> int
  but is used here as       string -> string -> 'a
                                      ~~~~~~~~~~~~
  fix: remove `"a"`: String.length "b"
  fix: remove `"b"`: String.length "a"

mismatches.ml:6:18: error: `nest` does not fit the way it is used here [infinite-type]
  6 | let rec nest x = nest [x] :: x
    |                  ^^^^^^^^
  `nest` has type      'a list      -> 'a list
  but is used here as  'a list list -> 'a
  note: `'a list` is needed because of `::` (6:27)
  6 | let rec nest x = nest [x] :: x
    |                           --
  hint: `'a` would have to be `'a list`, but no type can contain itself
exit 1
|expect} *)
