// run: check
abstract class Job[T]
object Tally extends Job[Int]
abstract class Office {
  def keysOf[T <: Number, S](table: Map[T, S]): List[T]
  val phones: Map[String, String]
  val keys: List[Int] = keysOf(phones)

  def start[T, J <: Job[T]](job: J): Unit
  start(Tally)
}
