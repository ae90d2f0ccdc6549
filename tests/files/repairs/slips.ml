(* run: check *)
let length l = match l with [] -> 0 | _ :: rest -> 1 + length rest

let mean (a : float) (b : float) = (a + b) / 2

let total = List.fold_left ( + ) 0 [1, 2, 3]

let greet name = "hello, " (String.trim name)

let rec reverse l = match l with [] -> [] | first :: rest -> reverse rest :: first

let rec repeat x n = if n = 0 then [] else x :: repeat x n - 1

let sum l = let add (a, b) = a + b in List.fold_left add 0 l

(* {expect|
slips.ml:2:56: error: the value `length` is not defined [unknown-name]
  2 | let length l = match l with [] -> 0 | _ :: rest -> 1 + length rest
    |                                                        ^^^^^^
  hint: a definition can use its own name only with `rec`: `let rec length …`
  fix: add `rec` (2:5): let rec length l = match l with [] -> 0 | _ :: rest -> 1 + length rest

slips.ml:4:37: error: `+` does not fit the way it is used here [type-mismatch]
  4 | let mean (a : float) (b : float) = (a + b) / 2
    |                                     ^^^^^
  `+` has type         int   -> int   -> int
  but is used here as  float -> float -> int
                       ~~~~~    ~~~~~
  note: `float` is needed because of this signature (4:15)
  4 | let mean (a : float) (b : float) = (a + b) / 2
    |               -----
  fix: calculate with floating-point numbers: (a +. b) /. 2.0

slips.ml:6:37: error: this element has the wrong type for its list [type-mismatch]
  6 | let total = List.fold_left ( + ) 0 [1, 2, 3]
    |                                     ^^^^^^^
  `1, 2, 3` has type        int * int * int
  but each element must be  int
  note: `int` is needed because of `( + )` (6:28)
  6 | let total = List.fold_left ( + ) 0 [1, 2, 3]
    |                            -----
  fix: separate the elements: [1; 2; 3]

slips.ml:8:18: error: `"hello, "` is not a function, but is given 1 argument [too-many-arguments]
  8 | let greet name = "hello, " (String.trim name)
    |                  ^^^^^^^^^^^^^^^^^^^^^^^^^^^^
  `"hello, "` has type  string
  but is used here as   string -> 'a
  fix: insert `^`: "hello, " ^ String.trim name

slips.ml:10:62: error: this branch has the wrong type [infinite-type]
  10 | let rec reverse l = match l with [] -> [] | first :: rest -> reverse rest :: first
     |                                                              ^^^^^^^^^^^^^^^^^^^^^
  `reverse rest :: first` has type  'a list list
  but each branch must be           'a list
  note: `'a list` comes from `[]` (10:40)
  10 | let rec reverse l = match l with [] -> [] | first :: rest -> reverse rest :: first
     |                                        --
  hint: `'a` would have to be `'a list`, but no type can contain itself
  fix: use `@` with a list on its right: reverse rest @ [first]
  fix: use `@` in place of `::`: reverse rest @ first
  fix: swap the operands: first :: reverse rest

slips.ml:12:49: error: `-` does not fit the way it is used here [type-mismatch]
  12 | let rec repeat x n = if n = 0 then [] else x :: repeat x n - 1
     |                                                 ^^^^^^^^^^^^^^
  `-` has type         int     -> int -> int
  but is used here as  'a list -> int -> 'a list
                       ~~~~~~~           ~~~~~~~
  note: `'a list` is needed because of `[]` (12:36)
  12 | let rec repeat x n = if n = 0 then [] else x :: repeat x n - 1
     |                                    --
  fix: add parentheses: repeat x (n - 1)

slips.ml:14:39: error: `List.fold_left` does not fit the way it is used here [type-mismatch]
  14 | let sum l = let add (a, b) = a + b in List.fold_left add 0 l
     |                                       ^^^^^^^^^^^^^^^^^^^^^^
  `List.fold_left` has type  (int * int -> 'a -> int * int) -> int * int -> 'a list -> int * int
  but is used here as        (int * int -> int)             -> int       -> 'b      -> 'c
                                           ~~~                 ~~~
  note: `int` is needed because of `+` (14:32)
  14 | let sum l = let add (a, b) = a + b in List.fold_left add 0 l
     |                                -
  fix: take the parameters one by one (14:17): add a b
exit 1
|expect} *)
