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
