// run: check
object Switch {
  def same[A](value: A): A = value
  def toBit(on: Boolean): Int = if (on) 1 else 0
  toBit(same(7))
}

// > 05_through_identity.scala:5:14: error: the argument `value` of `same` has the wrong type [type-mismatch]
// >   5 |   toBit(same(7))
// >     |              ^
// >   found     Int
// >   required  Boolean
// >   note: `Boolean` is required because `A` of `same` is inferred from here: the type `Boolean` is written here (4:17)
// >   4 |   def toBit(on: Boolean): Int = if (on) 1 else 0
// >     |                 -------
// > exit 1
