// run: check
object Shapes {
  class Shape
  class Square extends Shape
}
class Box[A](var content: A)
object Widening {
  val mean = List(1.5, 2.5).foldLeft(0)((sum, x) => sum + x)
  var best = None
  best = Some(3)
  val box = new Box(new Shapes.Square)
  val general: Box[Shapes.Shape] = box
  val split = List(1).foldLeft((Nil, Nil))((both, x) => (x :: both._1, x :: both._2))
}
