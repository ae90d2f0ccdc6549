// run: check
object Calls {
  def area(width: Int, height: Int = 1): Int = width * height
  def total(first: Int, others: Int*): Int = first + others.sum
  def twice[A](f: A => A, start: A): A = f(f(start))

  area()
  area(1, 2, 3)
  area(width = 1, depth = 2)
  area(1.5)
  total(List(1): _*)
  val unapplied = area
  val size = 3
  size(1)
  twice(n => n + 1, 0)
  List((1, 2)).map((a, b) => a + b)
  twice[Int, Int](_ + 1, 0)
}
