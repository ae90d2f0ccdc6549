(* run: check --types *)
let greet is_known =
  if is_known then print_string "hello"; print_newline () else print_string "who?"

(* {expect|
stray_else.ml:3:59: error: `else` cannot come here [syntax-error]
  3 |   if is_known then print_string "hello"; print_newline () else print_string "who?"
    |                                                           ^^^^
  hint: this `else` has no `if`; several statements after `then` need `begin … end` around them
exit 1
|expect} *)
