// run: check
object Switch {
  def same[A](value: A): A = value
  def toBit(on: Boolean): Int = if (on) 1 else 0
  toBit(same(7))
}
