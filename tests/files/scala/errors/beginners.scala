// run: check
class Pupil(name: String)
object Lesson {
  val ages = Map("ann" -> 7)
  val older = ages.get("ann") + 1
  def next(n: Int) { n + 1 }
  val eight: Int = next(7)
  val ann = Pupil("ann")
  val longer = List(1) :: 2
  val people = 8000000000
  def isOne(n: Int) = if (n = 1) "yes" else "no"
  val first = List(1)(0L)
}
