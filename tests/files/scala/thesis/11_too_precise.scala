// run: check
class Coin
class Silver extends Coin
class Dime extends Silver
class Quarter extends Silver
class Button
object Purse {
  implicit val byWorth: Ordering[Coin] = null
  def weigh[T: Ordering](one: T, other: T): Int = 0
  weigh(new Dime, new Quarter)
  weigh(new Dime, new Button)

  trait Side
  case class Heads(wins: Int) extends Side
  case class Tails(wins: Int) extends Side
  def toss(up: Boolean) = if (up) Heads(0) else Tails(0)
  var last = toss(false)
  val called: Side = Heads(2)
  last = called
}
