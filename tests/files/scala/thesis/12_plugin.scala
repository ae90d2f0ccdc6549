// run: check
object Lookup {
  val second = (Bag(1) map identity)(1)
}

// > 12_plugin.scala:3:38: error: `1` is taken for the implicit parameter `rebuild` of `map`, not for an index [type-mismatch]
// >   3 |   val second = (Bag(1) map identity)(1)
// >     |                                      ^
// >   found     Int
// >   required  Rebuild[Int, ?]
// >   note: `Rebuild[Int, ?]` is required because the type `Rebuild[B, That]` is written here (Bag.scala:6:49)
// >   6 |   def map[B, That](f: A => B)(implicit rebuild: Rebuild[B, That]): That = ???
// >     |                                                 ----------------
// >   hint: to index the result, write `.apply(1)`
// >   hint: it is taken for the implicit parameter `rebuild`
// > exit 1
