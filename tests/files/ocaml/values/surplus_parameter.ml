(* run: check --no-fixes *)
let rec repeat (step, state) =
  let (next, more) = step state in if more then repeat (step, next) else next
let settle (f, start) =
  let once f x = (f x, f x <> x) in repeat (once, start)

(* {expect|
surplus_parameter.ml:5:14: error: this function has more parameters than its uses allow [type-mismatch]
  5 |   let once f x = (f x, f x <> x) in repeat (once, start)
    |              ^^^^^^^^^^^^^^^^^^^
  `once` has type         ('a -> 'a) -> 'a -> 'a * bool
  but the type needed is  ('a -> 'a) -> ('a -> 'a) * bool
                                        ~~~~~~~~~~~~~~~~~
  note: `('a -> 'a) * bool` is needed because of `next, more` (3:8)
  3 |   let (next, more) = step state in if more then repeat (step, next) else next
    |        ----------
  note: the conflict shows here, where the definition is used (5:37)
  5 |   let once f x = (f x, f x <> x) in repeat (once, start)
    |                                     --------------------
exit 1
|expect} *)
