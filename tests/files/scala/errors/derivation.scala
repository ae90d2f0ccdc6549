// run: why :3:15-33 --derivation
object Sorting {
  val words = List("b", 1).sorted
}
