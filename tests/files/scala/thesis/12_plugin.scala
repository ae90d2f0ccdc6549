// run: check
object Lookup {
  val second = (Bag(1) map identity)(1)
}
