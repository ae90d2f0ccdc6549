object Currying {
  def add(a: Int)(b: Int) = a + b
  def between(low: Int, high: Int)(x: Int) = low <= x && x <= high
  def surround(open: String, body: String, close: String) = open + body + close

  def curry[A, B, C](f: (A, B) => C): A => B => C = a => b => f(a, b)
  def uncurry[A, B, C](f: A => B => C) = (a: A, b: B) => f(a)(b)
  def flip[A, B, C](f: A => B => C): B => A => C = b => f(_)(b)
  def twice[A](f: A => A) = f andThen f

  def iterate[A](times: Int)(start: A)(f: A => A): A =
    if (times == 0) start else iterate(times - 1)(f(start))(f)

  def accumulate(op: (Int, Int) => Int, unit: Int)(f: Int => Int)(from: Int, to: Int): Int =
    if (from > to) unit else op(f(from), accumulate(op, unit)(f)(from + 1, to))

  val increment = add(1) _
  val addTen: Int => Int = add(10)
  val plus = uncurry(add)
  val bracket = surround("[", _: String, "]")
  val repeat = curry((s: String, n: Int) => s * n)
  val thrice = flip(repeat)(3)
  val sumOfSquares = accumulate(_ + _, 0)(x => x * x) _
  val factorial = accumulate(_ * _, 1)(identity)(1, _: Int)
  val pipeline = List(increment, addTen, twice(factorial)).reduce(_ compose _)

  val teens = (1 to 30).filter(between(13, 19)).map(add(100))
  val sums = List((1, 2), (3, 4)).map(plus.tupled)
  val nested = iterate(3)(thrice("ab"))(bracket)
  val result = pipeline(3) + sumOfSquares(1, 4)
}
