object Geometry {
  case class Circle(radius: Double)
  def area(circle: Circle): Double = math.Pi * circle.radius * circle.radius
}
