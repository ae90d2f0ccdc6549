// run: check
abstract class Shelf[+A] { def pick(wanted: A => Boolean): Option[A] }
abstract class Shop {
  val prices: Shelf[Int]
  val cheap = prices.pick(_ < 5)
  val label: Option[String] = cheap
}

// > 08_receiver.scala:6:31: error: the value of `label` has the wrong type [type-mismatch]
// >   6 |   val label: Option[String] = cheap
// >     |                               ^^^^^
// >   found     Option[Int]
// >   required  Option[String]
// >                    ~~~~~~
// >   note: `Int` is found because the type `Int` is written here (4:21)
// >   4 |   val prices: Shelf[Int]
// >     |                     ---
// >   note: `String` is required because the type `String` is written here (6:21)
// >   6 |   val label: Option[String] = cheap
// >     |                     ------
// > exit 1
