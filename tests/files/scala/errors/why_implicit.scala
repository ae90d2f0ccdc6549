// run: why :5:16
case class Pupil(age: Int)
object Lesson {
  val pupils = List(Pupil(7))
  val ranked = pupils.sorted
}
