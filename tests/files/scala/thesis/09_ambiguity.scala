// run: check
class Ink[A]
class Pen[A]
object Desk {
  implicit val red: Ink[Int] = new Ink
  implicit val blue: Ink[Int] = new Ink
  implicit val black: Ink[Int] = new Ink
  implicit def filled[S](implicit ink: Ink[S]): Pen[S] = new Pen
  def stamp[T](x: T)(implicit ink: Ink[T]): Unit = ()
  def sign[T](x: T)(implicit pen: Pen[T]): Unit = ()

  stamp(1)
  sign(1)
  stamp(1)(red)
  sign(1)(filled(red))
}
