(* run: check *)
let shout = String.make (* the letter *) 'a' (* how often *) 3

let size = String.length (* of the text *) string_of_int 42

(* {expect|
comments.ml:2:13: error: the arguments of `String.make` are in the wrong order [argument-order]
  2 | let shout = String.make (* the letter *) 'a' (* how often *) 3
    |             ^^^^^^^^^^^
  `String.make` has type  int  -> char -> string
  but is used here as     char -> int  -> 'a
                          ~~~~    ~~~
  note: `char` is needed because of `'a'` (2:42)
  2 | let shout = String.make (* the letter *) 'a' (* how often *) 3
    |                                          ---
  fix: swap the arguments: String.make (* the letter *) 3 (* how often *) 'a'

comments.ml:4:12: error: `String.length` does not have the type that is needed here [type-mismatch]
  4 | let size = String.length (* of the text *) string_of_int 42
    |            ^^^^^^^^^^^^^
  `String.length` has type  string          -> int
  but is used here as       (int -> string) -> int -> 'a
                            ~~~~~~~~~~~~~~~    ~~~~~~~~~
  note: `int -> string` is needed because of `string_of_int` (4:44)
  4 | let size = String.length (* of the text *) string_of_int 42
    |                                            -------------
  fix: add parentheses: String.length (* of the text *) (string_of_int 42)
exit 1
|expect} *)
