// A collection whose `map` has a second, implicit list of parameters.
trait Rebuild[-Element, +That]
object Rebuild { implicit def bags[B]: Rebuild[B, Bag[B]] = null }
case class Bag[A](first: A) {
  def apply(index: Int): A = first
  def map[B, That](f: A => B)(implicit rebuild: Rebuild[B, That]): That = ???
}
