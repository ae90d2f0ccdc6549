(* run: check *)
let remember item seen = if List.mem item seen then item @ seen

(* {expect|
error_inside_a_lone_branch.ml:2:26: error: the parts of this conditional do not fit together [infinite-type]
  2 | let remember item seen = if List.mem item seen then item @ seen
    |                          ^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^
  `@` has type         'a list -> 'a list      -> 'a list
  but is used here as  'a list -> 'a list list -> 'b
  note: `@` does not fit the way it is used here (2:53)
  2 | let remember item seen = if List.mem item seen then item @ seen
    |                                                     -----------
  hint: `'a` would have to be `'a list`, but no type can contain itself
  fix: keep only `item`
exit 1
|expect} *)
