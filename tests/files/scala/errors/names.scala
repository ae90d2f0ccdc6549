// run: check
object Names {
  val words = List("a", "b")
  val count = words.lenght
  val first: Strng = wrods.head
  val mixed = List(1, "a").map(_.length)
  def early = {
    val a = b + 1
    val b = 2
    a
  }
  def depth(n: Int) = if (n == 0) 0 else 1 + depth(n / 2)
  val all: List = Nil
}
