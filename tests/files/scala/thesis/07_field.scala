// run: why :6:26
case class Both[A, B](near: A, far: B)
class Trip(here: Int, there: Int) {
  def metres(n: Int): Int = n
  val legs = Both(metres(here), metres(there))
  val arrived: Boolean = legs.far
}

// > 07_field.scala:6:26:
// >   6 |   val arrived: Boolean = legs.far
// >     |                          ^^^^^^^^
// >   `legs.far` has type Int
// >   `Int` because the type `Int` is written here (4:23)
// >   4 |   def metres(n: Int): Int = n
// >     |                       ---
// >     via 2:37: the type `B` is written here
// >     via 6:26: `legs` has type `Both[Int, Int]`
// >     via 5:7: `legs` has no written type, and gets `Both[Int, Int]` from its definition
// >     via 5:14: `Both(metres(here), metres(there))` has type `Both[Int, Int]`
// >     via 5:14: `B` of `Both` is inferred as `Int`
// >     via 5:33: `metres(there)` has type `Int`
// >
// >   `legs.far` is required to be Boolean
// >   `Boolean` is needed because the type `Boolean` is written here (6:16)
// >   6 |   val arrived: Boolean = legs.far
// >     |                -------
// > exit 1
