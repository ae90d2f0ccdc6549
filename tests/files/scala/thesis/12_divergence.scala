// run: check
trait Print[T]
object Report {
  implicit def wrapped[T](implicit outer: Print[List[T]]): Print[T] = null
  implicitly[Print[Int]]
}
