# run: directives check
classes:
  never:
    - instance: Eq Int
    - instance: Eq (Int -> a)
    - instance: Eq (b -> Bool)
    - instance: Num Bool
    - instance: Num Bool
    - instance: Eq
    - instance: Maybe Int
  close: [class: Nmu, class: Eq Int]
  disjoint: [classes: [Ord, Eq], classes: [Num, Show], classes: [Num]]
  default:
    - {class: Num, types: [Integer, Bool]}
    - {class: Integral, types: [Int]}
    - {class: Show, types: [Bool, a]}
    - {class: Show, types: [Int]}
  invariants:
    - holds: Char in Num
    - holds: Eq < Ord
    - holds: "{Int, Bool <= Eq"

# > contradictions.yaml:4:7: error: this directive contradicts the library's instance `Eq Int` [directive-conflict]
# >   4 |     - instance: Eq Int
# >     |       ^^^^^^^^^^^^^^^^
# >
# > contradictions.yaml:6:7: error: two `never` directives overlap, so it is unclear which speaks for `Eq (Int -> Bool)` [directive-conflict]
# >   6 |     - instance: Eq (b -> Bool)
# >     |       ^^^^^^^^^^^^^^^^^^^^^^^^
# >   note: the other is here (5:7)
# >   5 |     - instance: Eq (Int -> a)
# >     |       -----------------------
# >   hint: add a third, for `Eq (Int -> Bool)`
# >
# > contradictions.yaml:8:7: error: this `never` directive is given twice [directive-conflict]
# >   8 |     - instance: Num Bool
# >     |       ^^^^^^^^^^^^^^^^^^
# >   note: the other is here (7:7)
# >   7 |     - instance: Num Bool
# >     |       ------------------
# >
# > contradictions.yaml:9:17: error: `Eq` lacks the type that is never in it [invalid-directive]
# >   9 |     - instance: Eq
# >     |                 ^^
# >
# > contradictions.yaml:10:17: error: `Maybe Int` is not a class with a type, such as `Eq (a -> b)` [invalid-directive]
# >   10 |     - instance: Maybe Int
# >      |                 ^^^^^^^^^
# >
# > contradictions.yaml:11:18: error: the type `Nmu` is not in scope [invalid-directive]
# >   11 |   close: [class: Nmu, class: Eq Int]
# >      |                  ^^^
# >
# > contradictions.yaml:11:30: error: only the name of a class can stand here [invalid-directive]
# >   11 |   close: [class: Nmu, class: Eq Int]
# >      |                              ^^^^^^
# >
# > contradictions.yaml:12:14: error: every instance of `Ord` is one of `Eq`, so they cannot be disjoint [directive-conflict]
# >   12 |   disjoint: [classes: [Ord, Eq], classes: [Num, Show], classes: [Num]]
# >      |              ^^^^^^^^^^^^^^^^^^
# >
# > contradictions.yaml:12:34: error: this directive contradicts the library's instance `Show (Ratio a)` [directive-conflict]
# >   12 |   disjoint: [classes: [Ord, Eq], classes: [Num, Show], classes: [Num]]
# >      |                                  ^^^^^^^^^^^^^^^^^^^^
# >
# > contradictions.yaml:12:65: error: `classes` must list from 2 to 32 classes [invalid-directive]
# >   12 |   disjoint: [classes: [Ord, Eq], classes: [Num, Show], classes: [Num]]
# >      |                                                                 ^^^^^
# >
# > contradictions.yaml:14:7: error: `Bool` cannot be a default for `Num`: it is no instance of it [directive-conflict]
# >   14 |     - {class: Num, types: [Integer, Bool]}
# >      |       ^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^
# >
# > contradictions.yaml:15:7: error: `Integral` defaults to `Int`, but its superclass `Num` would choose `Integer` [directive-conflict]
# >   15 |     - {class: Integral, types: [Int]}
# >      |       ^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^
# >   note: the other is here (14:7)
# >   14 |     - {class: Num, types: [Integer, Bool]}
# >      |       ------------------------------------
# >
# > contradictions.yaml:16:35: error: a default type cannot hold a type variable [invalid-directive]
# >   16 |     - {class: Show, types: [Bool, a]}
# >      |                                   ^
# >
# > contradictions.yaml:17:7: error: `Show` already has a `default` directive [directive-conflict]
# >   17 |     - {class: Show, types: [Int]}
# >      |       ^^^^^^^^^^^^^^^^^^^^^^^^^^^
# >   note: the other is here (16:7)
# >   16 |     - {class: Show, types: [Bool, a]}
# >      |       -------------------------------
# >
# > contradictions.yaml:19:7: error: this invariant does not hold: `Char` lacks an instance [directive-conflict]
# >   19 |     - holds: Char in Num
# >      |       ^^^^^^^^^^^^^^^^^^
# >
# > contradictions.yaml:20:17: error: expected `<=`, `=` or `>=` in this invariant [invalid-directive]
# >   20 |     - holds: Eq < Ord
# >      |                 ^
# >   hint: write `Type in Set`, `Type not in Set`, or two sets with `<=`, `=` or `>=`; a set is a class, `{Type, Type}`, or two sets with `&`, `|` or `-`
# >
# > contradictions.yaml:21:31: error: expected `}` in this invariant [invalid-directive]
# >   21 |     - holds: "{Int, Bool <= Eq"
# >      |                               ^
# >   hint: write `Type in Set`, `Type not in Set`, or two sets with `<=`, `=` or `>=`; a set is a class, `{Type, Type}`, or two sets with `&`, `|` or `-`
# > exit 1
