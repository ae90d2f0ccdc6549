// run: check
trait Shape {
  def area: Double
  def name: String = "shape"
  def scaled(by: Double): Shape
}
class Dot extends Shape {
  def area = "none"
  def name = "dot"
  override def colour = 1
}
class Cell[+A](var content: A) {
  def holds(other: A): Boolean = false
  private val secret = 0
}
class Plain(size: Int)
object Uses {
  val shape = new Shape
  new Cell(1).secret
  new Plain(1).size
  shape = null
  val wrong: Sorted[Plain] = null
}
class Sorted[A <: Ordered[A]]
