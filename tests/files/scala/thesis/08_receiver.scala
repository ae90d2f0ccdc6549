// run: check
abstract class Shelf[+A] { def pick(wanted: A => Boolean): Option[A] }
abstract class Shop {
  val prices: Shelf[Int]
  val cheap = prices.pick(_ < 5)
  val label: Option[String] = cheap
}
