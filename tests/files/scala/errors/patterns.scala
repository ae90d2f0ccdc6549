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

// > patterns.scala:11:10: error: this pattern can never match a value of the required type [type-mismatch]
// >   11 |     case Some(x) => x
// >      |          ^^^^^^^
// >   found     Some[?]
// >   required  List[Int]
// >   note: `List[Int]` is required because the type `List[Int]` is written here (10:17)
// >   10 |   def first(xs: List[Int]): Int = xs match {
// >      |                 ---------
// >
// > patterns.scala:12:10: error: this pattern can never match a value of the required type [type-mismatch]
// >   12 |     case "none" => 0
// >      |          ^^^^^^
// >   found     String
// >   required  List[Int]
// >   note: `List[Int]` is required because the type `List[Int]` is written here (10:17)
// >   10 |   def first(xs: List[Int]): Int = xs match {
// >      |                 ---------
// >
// > patterns.scala:13:10: error: this pattern can never match a value of the required type [type-mismatch]
// >   13 |     case Number(a, b) => a
// >      |          ^^^^^^^^^^^^
// >   found     Number
// >   required  List[Int]
// >   note: `List[Int]` is required because the type `List[Int]` is written here (10:17)
// >   10 |   def first(xs: List[Int]): Int = xs match {
// >      |                 ---------
// >
// > patterns.scala:14:23: error: this condition has the wrong type [type-mismatch]
// >   14 |     case head :: _ if head => 1
// >      |                       ^^^^
// >   found     Int
// >   required  Boolean
// >   note: `Int` is found because the type `Int` is written here (10:22)
// >   10 |   def first(xs: List[Int]): Int = xs match {
// >      |                      ---
// >
// > patterns.scala:15:32: error: the result of `first` has the wrong type [type-mismatch]
// >   15 |     case List(a, rest @ _*) => if (rest.isEmpty) a
// >      |                                ^^^^^^^^^^^^^^^^^^^
// >   found     Unit
// >   required  Int
// >   note: `Int` is required because the type `Int` is written here (10:29)
// >   10 |   def first(xs: List[Int]): Int = xs match {
// >      |                             ---
// >   hint: an `if` without `else` gives `Unit`
// > exit 1
