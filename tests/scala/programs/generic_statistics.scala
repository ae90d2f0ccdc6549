object Statistics {
  def mean[A](xs: Seq[A])(implicit num: Numeric[A]) = num.toDouble(xs.sum) / xs.size

  def variance[A: Numeric](xs: Seq[A]) = {
    val centre = mean(xs)
    val num = implicitly[Numeric[A]]
    mean(xs.map(x => math.pow(num.toDouble(x) - centre, 2)))
  }

  def dot[A](xs: Seq[A], ys: Seq[A])(implicit num: Numeric[A]): A =
    xs.zip(ys).map { case (x, y) => num.times(x, y) }.foldLeft(num.zero)(num.plus)

  def spread[A](xs: Seq[A])(implicit num: Numeric[A]) = num.minus(xs.max, xs.min)

  def median[A: Ordering](xs: Seq[A]) = xs.sorted.lift(xs.length / 2)

  def horner[A](coefficients: A*)(x: A)(implicit num: Numeric[A]) =
    coefficients.foldLeft(num.fromInt(0))((acc, c) => num.plus(num.times(acc, x), c))

  def movingAverage(xs: Vector[Double], window: Int) =
    for (i <- 0 to xs.length - window) yield mean(xs.slice(i, i + window))

  val heights = Vector(1.62, 1.8, 1.75)
  val scores = List(4, 8, 15, 16)
  val deviation = math.sqrt(variance(heights))
  val weighted = dot(scores, 1 to 4) + spread(heights)
  val middle = median(List("pear", "fig", "plum")).map(_.length)
  val cubic = horner(1L, 0L, -2L, 5L)(3)
  val smooth = movingAverage(heights, 2).lastOption
}
