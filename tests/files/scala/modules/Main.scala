// run: check
import Geometry._
object Main {
  val size: String = area(Circle(1))
}
