(* run: check *)
let shout = String.make (* the letter *) 'a' (* how often *) 3

let size = String.length (* of the text *) string_of_int 42

(* {expect|
comments.ml:2:13: error: the arguments of `String.make` are in the wrong order [argument-order]
  2 | let shout = String.make (* the letter *) 'a' (* how often *) 3
    |             ^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^
  `String.make` has type  int  -> char -> string
  but is used here as     char -> int  -> 'a
                          ~~~~    ~~~
  fix: swap the arguments: String.make (* the letter *) 3 (* how often *) 'a'

comments.ml:4:12: error: `String.length` takes 1 argument, but is given 2 [too-many-arguments]
  4 | let size = String.length (* of the text *) string_of_int 42
    |            ^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^
  `String.length` has type  string          -> int
  but is used here as       (int -> string) -> int -> 'a
                            ~~~~~~~~~~~~~~~    ~~~~~~~~~
  fix: add parentheses: String.length (* of the text *) (string_of_int 42)
exit 1
|expect} *)
