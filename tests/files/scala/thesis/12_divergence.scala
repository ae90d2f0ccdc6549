// run: check
trait Print[T]
object Report {
  implicit def wrapped[T](implicit outer: Print[List[T]]): Print[T] = null
  implicitly[Print[Int]]
}

// > 12_divergence.scala:5:3: error: `implicitly` needs an implicit `Print[Int]`, and the search for one never ends [diverging-implicit]
// >   5 |   implicitly[Print[Int]]
// >     |   ^^^^^^^^^^^^^^^^^^^^^^
// >   note: `wrapped` could make `Print[Int]` from an implicit `Print[List[Int]]`, but that leads into a cycle (4:16)
// >   4 |   implicit def wrapped[T](implicit outer: Print[List[T]]): Print[T] = null
// >     |                -------
// >   note: `wrapped` would be used inside itself for `Print[List[Int]]`, which is no simpler: a cycle (4:16)
// >   4 |   implicit def wrapped[T](implicit outer: Print[List[T]]): Print[T] = null
// >     |                -------
// > exit 1
