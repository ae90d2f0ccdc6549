(* run: check --types *)
type person = { name : string; age : int }
type pet = { legs : int }
let incomplete = { name = "Ada" }
let mixed = { name = "Rex"; legs = 4 }
let twice = { legs = 2; legs = 4 }
let birthday person = person.age <- person.age + 1
let misspelt person = person.nmae

(* {expect|
val incomplete : person
val mixed : person
val twice : pet
val birthday : person -> unit

record_errors.ml:4:18: error: this record of type `person` has no value for `age` [record-fields]
  4 | let incomplete = { name = "Ada" }
    |                  ^^^^^^^^^^^^^^^^

record_errors.ml:5:29: error: the field `legs` belongs to the type `pet`, but `name` belongs to `person` [record-fields]
  5 | let mixed = { name = "Rex"; legs = 4 }
    |                             ^^^^

record_errors.ml:6:25: error: the field `legs` is given twice [record-fields]
  6 | let twice = { legs = 2; legs = 4 }
    |                         ^^^^

record_errors.ml:7:23: error: the field `age` is not mutable [not-mutable]
  7 | let birthday person = person.age <- person.age + 1
    |                       ^^^^^^^^^^
  hint: declare it as `mutable age`, or make a changed copy with `{ … with age = … }`

record_errors.ml:8:30: error: the field `nmae` is not defined [unknown-name]
  8 | let misspelt person = person.nmae
    |                              ^^^^
  hint: did you mean `name`?
exit 1
|expect} *)
