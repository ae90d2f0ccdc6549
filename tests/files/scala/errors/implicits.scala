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

// > implicits.scala:13:3: error: `show` needs an implicit `Show[List[(Int, Secret)]]`, and there is none [missing-implicit]
// >   13 |   show(entries)
// >      |   ^^^^^^^^^^^^^
// >   note: `list` could make `Show[List[(Int, Secret)]]` from an implicit `Show[(Int, Secret)]`, but there is none (6:16)
// >    6 |   implicit def list[A: Show]: Show[List[A]] = null
// >      |                ----
// >   note: `pair` could make `Show[(Int, Secret)]` from an implicit `Show[Secret]`, but there is none (7:16)
// >    7 |   implicit def pair[A, B](implicit a: Show[A], b: Show[B]): Show[(A, B)] = null
// >      |                ----
// >   note: `text` has type `Show[String]`, not `Show[Secret]` (15:16)
// >   15 |   implicit val text: Show[String] = null
// >      |                ----
// >   note: `int` has type `Show[Int]`, not `Show[Secret]` (5:16)
// >    5 |   implicit val int: Show[Int] = null
// >      |                ---
// >   note: `masked` would fit, but is not implicit (11:7)
// >   11 |   val masked: Show[Secret] = null
// >      |       ------
// >   note: `Secret` is required because `A` of `List` is inferred from here: `new Secret` has type `Secret` (12:26)
// >   12 |   val entries = List((1, new Secret))
// >      |                          ----------
// >
// > implicits.scala:16:30: error: `show` needs an implicit `Show[String]`, and there is none [missing-implicit]
// >   16 |   def hidden(text: String) = show(text)
// >      |                              ^^^^^^^^^^
// >   note: `text` is hidden by another definition of its name (15:16)
// >   15 |   implicit val text: Show[String] = null
// >      |                ----
// >   note: `int` has type `Show[Int]`, not `Show[String]` (5:16)
// >    5 |   implicit val int: Show[Int] = null
// >      |                ---
// >   note: `list` has type `Show[List[A]]`, not `Show[String]` (6:16)
// >    6 |   implicit def list[A: Show]: Show[List[A]] = null
// >      |                ----
// >   note: `pair` has type `Show[(A, B)]`, not `Show[String]` (7:16)
// >    7 |   implicit def pair[A, B](implicit a: Show[A], b: Show[B]): Show[(A, B)] = null
// >      |                ----
// >   note: `String` is required because `A` of `show` is inferred from here: the type `String` is written here (16:20)
// >   16 |   def hidden(text: String) = show(text)
// >      |                    ------
// > exit 1
