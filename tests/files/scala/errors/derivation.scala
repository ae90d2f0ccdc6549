// run: why :3:15-33 --derivation
object Sorting {
  val words = List("b", 1).sorted
}

// > derivation.scala:3:15:
// >   3 |   val words = List("b", 1).sorted
// >     |               ^^^^^^^^^^^^^^^^^^^
// >   `List("b", 1).sorted` has type [B >: Any](implicit ord: Ordering[B])List[Any]
// >   `String` because the literal `"b"` has type `String` (3:20)
// >   3 |   val words = List("b", 1).sorted
// >     |                    ---
// >     via 3:15: `List("b", 1)` has type `List[Any]`
// >     via 3:15: `A` of `List` is inferred as `Any`
// >   `Int` because the literal `1` has type `Int` (3:25)
// >   3 |   val words = List("b", 1).sorted
// >     |                         -
// >     via 3:15: `List("b", 1)` has type `List[Any]`
// >     via 3:15: `A` of `List` is inferred as `Any`
// >
// >   `List("b", 1).sorted` needs an implicit Ordering[Any]
// >                                                    ~~~
// >   `String` is needed because the literal `"b"` has type `String` (3:20)
// >   3 |   val words = List("b", 1).sorted
// >     |                    ---
// >     via 3:28: `sorted` takes `Ordering[Any]` for `ord`
// >     via 3:15: `B` of `sorted` is inferred as `Any`
// >     via 3:15: `List("b", 1)` has type `List[Any]`
// >     via 3:15: `A` of `List` is inferred as `Any`
// >   `Int` is needed because the literal `1` has type `Int` (3:25)
// >   3 |   val words = List("b", 1).sorted
// >     |                         -
// >     via 3:28: `sorted` takes `Ordering[Any]` for `ord`
// >     via 3:15: `B` of `sorted` is inferred as `Any`
// >     via 3:15: `List("b", 1)` has type `List[Any]`
// >     via 3:15: `A` of `List` is inferred as `Any`
// >
// >   3:15: selection `List("b", 1).sorted` : [B >: Any](implicit ord: Ordering[B])List[Any] (fails)
// >     3:15: application `List("b", 1)` : List[Any]
// >       3:15: name `List` : List.type
// >       3:20: literal `"b"` : String
// >       3:25: literal `1` : Int
// >     3:15: search `Ordering[Any]` (fails)
// >       3:15: candidate `Boolean` : Ordering[Boolean] (fails)
// >       3:15: candidate `Byte` : Ordering[Byte] (fails)
// >       3:15: candidate `Char` : Ordering[Char] (fails)
// >       3:15: candidate `Double` : Ordering[Double] (fails)
// >       3:15: candidate `Float` : Ordering[Float] (fails)
// >       3:15: candidate `Int` : Ordering[Int] (fails)
// >       3:15: candidate `Long` : Ordering[Long] (fails)
// >       3:15: candidate `Short` : Ordering[Short] (fails)
// >       3:15: candidate `String` : Ordering[String] (fails)
// >       3:15: candidate `Unit` : Ordering[Unit] (fails)
// >       3:15: candidate `Option` : Ordering[Option[T]] (fails)
// >       3:15: candidate `Tuple2` : Ordering[(T1, T2)] (fails)
// >       3:15: candidate `Tuple3` : Ordering[(T1, T2, T3)] (fails)
// >       3:15: candidate `ordered` : Ordering[A] (fails)
// > exit 1
