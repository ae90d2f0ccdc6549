(* run: check --heuristics helium --no-fixes *)
let average (a : float) (b : float) = (a +. b) / 2.0
let greet (name : string) = "Hello, " + name
let extend (front : int list) (back : int list) : int list = front :: back

(* {expect|
siblings.ml:2:48: error: `/` does not fit here, but a related name does [similar-name]
  2 | let average (a : float) (b : float) = (a +. b) / 2.0
    |                                                ^
  `/` has type         int   -> int   -> int
  but is used here as  float -> float -> 'a
                       ~~~~~    ~~~~~
  note: `float` is needed because of `+.` (2:42)
  2 | let average (a : float) (b : float) = (a +. b) / 2.0
    |                                          --
  hint: use `/.` instead

siblings.ml:3:39: error: `+` does not fit here, but a related name does [similar-name]
  3 | let greet (name : string) = "Hello, " + name
    |                                       ^
  `+` has type         int    -> int    -> int
  but is used here as  string -> string -> 'a
                       ~~~~~~    ~~~~~~
  note: `string` is needed because of `"Hello, "` (3:29)
  3 | let greet (name : string) = "Hello, " + name
    |                             ---------
  hint: use `^` instead

siblings.ml:4:68: error: `::` does not fit here, but a related name does [similar-name]
  4 | let extend (front : int list) (back : int list) : int list = front :: back
    |                                                                    ^^
  `::` has type        int list -> int list list -> int list list
  but is used here as  int list -> int list      -> int list
                                   ~~~              ~~~
  note: `int` is needed because of this signature (4:39)
  4 | let extend (front : int list) (back : int list) : int list = front :: back
    |                                       --------
  note: `int list` comes from this signature (4:21)
  4 | let extend (front : int list) (back : int list) : int list = front :: back
    |                     --------
  hint: use `@` instead
exit 1
|expect} *)
