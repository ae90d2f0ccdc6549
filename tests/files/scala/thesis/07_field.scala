// run: why :6:26
case class Both[A, B](near: A, far: B)
class Trip(here: Int, there: Int) {
  def metres(n: Int): Int = n
  val legs = Both(metres(here), metres(there))
  val arrived: Boolean = legs.far
}
