// run: check
import Geometry._
object Main {
  val size: String = area(Circle(1))
}

// > Main.scala:4:22: error: the value of `size` has the wrong type [type-mismatch]
// >   4 |   val size: String = area(Circle(1))
// >     |                      ^^^^^^^^^^^^^^^
// >   found     Double
// >   required  String
// >   note: `Double` is found because the type `Double` is written here (Geometry.scala:3:29)
// >   3 |   def area(circle: Circle): Double = math.Pi * circle.radius * circle.radius
// >     |                             ------
// >   note: `String` is required because the type `String` is written here (4:13)
// >   4 |   val size: String = area(Circle(1))
// >     |             ------
// > exit 1
