// run: check
trait Show[A]
class Secret
object Show {
  implicit val int: Show[Int] = null
  implicit def list[A: Show]: Show[List[A]] = null
  implicit def pair[A, B](implicit a: Show[A], b: Show[B]): Show[(A, B)] = null
}
object Screen {
  def show[A](value: A)(implicit how: Show[A]): String = ""
  val masked: Show[Secret] = null
  val entries = List((1, new Secret))
  show(entries)

  implicit val text: Show[String] = null
  def hidden(text: String) = show(text)
}
