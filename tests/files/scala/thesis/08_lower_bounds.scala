// run: check
class Tea
class Jam
abstract class Tray[T, S] {
  def add[U >: S](item: U): U
  def pair[U >: Z, Z](item: U, other: Z): U
}
abstract class Table {
  val tray: Tray[Tea, Tea]
  val jam: Jam
  val added = tray.add(jam)
  val count: Int = added
  val paired = tray.pair(jam, new Tea())
  val total: Int = paired
}

// > 08_lower_bounds.scala:12:20: error: the value of `count` has the wrong type [type-mismatch]
// >   12 |   val count: Int = added
// >      |                    ^^^^^
// >   found     AnyRef
// >   required  Int
// >   note: `AnyRef` is found because `U` of `add` is inferred from here: the type `Jam` is written here (10:12)
// >   10 |   val jam: Jam
// >      |            ---
// >   note: `AnyRef` is found because `U` of `add` is inferred from here: the type `Tea` is written here (9:23)
// >    9 |   val tray: Tray[Tea, Tea]
// >      |                       ---
// >   note: `Int` is required because the type `Int` is written here (12:14)
// >   12 |   val count: Int = added
// >      |              ---
// >
// > 08_lower_bounds.scala:14:20: error: the value of `total` has the wrong type [type-mismatch]
// >   14 |   val total: Int = paired
// >      |                    ^^^^^^
// >   found     AnyRef
// >   required  Int
// >   note: `AnyRef` is found because `U` of `pair` is inferred from here: the type `Jam` is written here (10:12)
// >   10 |   val jam: Jam
// >      |            ---
// >   note: `AnyRef` is found because `U` of `pair` is inferred from here: `new Tea()` has type `Tea` (13:31)
// >   13 |   val paired = tray.pair(jam, new Tea())
// >      |                               ---------
// >   note: `Int` is required because the type `Int` is written here (14:14)
// >   14 |   val total: Int = paired
// >      |              ---
// > exit 1
