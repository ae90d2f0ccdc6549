(* run: check *)
let remember item seen = if List.mem item seen then item @ seen

(* {expect|
error_inside_a_lone_branch.ml:2:26: error: in this conditional, `@` does not fit the way it is used here [infinite-type]
  2 | let remember item seen = if List.mem item seen then item @ seen
    |                          ^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^
  `@` has type         'a list -> 'a list      -> 'a list
  but is used here as  'a list -> 'a list list -> 'b
  note: this is where it shows (2:53)
  2 | let remember item seen = if List.mem item seen then item @ seen
    |                                                     -----------
  hint: `'a` would have to be `'a list`, but no type can contain itself
  fix: keep only `item`
exit 1
|expect} *)
