(* run: check --solver lazy --no-fixes *)
let describe n = if n = 0 then "none" else n

(* {expect|
undecided.ml:2:18: error: the branches of this conditional have different types [type-mismatch]
  2 | let describe n = if n = 0 then "none" else n
    |                  ^^^^^^^^^^^^^^^^^^^^^^^^^^^
  `"none"` has type        string
  but each branch must be  int
  note: this has the first type (2:32)
  2 | let describe n = if n = 0 then "none" else n
    |                                ------
  note: this has the second type (2:44)
  2 | let describe n = if n = 0 then "none" else n
    |                                            -
  hint: nothing settles which type is meant, so either may be the one to change
exit 1
|expect} *)
