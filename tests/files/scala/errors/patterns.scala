// run: check
object Patterns {
  sealed trait Term[T]
  case class Number(n: Int) extends Term[Int]
  case class IsZero(inner: Term[Int]) extends Term[Boolean]
  def run[T](term: Term[T]): T = term match {
    case Number(n) => n
    case IsZero(inner) => run(inner) == 0
  }
  def first(xs: List[Int]): Int = xs match {
    case Some(x) => x
    case "none" => 0
    case Number(a, b) => a
    case head :: _ if head => 1
    case List(a, rest @ _*) => if (rest.isEmpty) a
  }
}
