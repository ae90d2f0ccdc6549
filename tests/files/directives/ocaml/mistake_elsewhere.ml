(* run: check --no-fixes --directives beginner *)
let steps n = (n - 1, n - 2, n 3, n - 4)
let first n = (n 1, n - 2, n - 3)
let itself x = x :: x

(* {expect|
mistake_elsewhere.ml:2:30: error: `n` is not a function, but is given 1 argument [too-many-arguments]
  2 | let steps n = (n - 1, n - 2, n 3, n - 4)
    |                              ^^^
  `n` has type         int
  but is used here as  int -> 'a
  note: `int` comes from `-` (2:18)
  2 | let steps n = (n - 1, n - 2, n 3, n - 4)
    |                  -

mistake_elsewhere.ml:3:16: error: `n` is not a function, but is given 1 argument [too-many-arguments]
  3 | let first n = (n 1, n - 2, n - 3)
    |                ^
  `n` has type         int
  but is used here as  int -> 'a
  note: `int` comes from `-` (3:23)
  3 | let first n = (n 1, n - 2, n - 3)
    |                       -

mistake_elsewhere.ml:4:16: error: `x` has type `'a list`, so it cannot go in front of a list of type `'a list` [type-rule]
  4 | let itself x = x :: x
    |                ^
  `::` takes one element on its left. To join two lists, use `@`.
  hint: one of the two types would have to contain itself, and no type can
exit 1
|expect} *)
