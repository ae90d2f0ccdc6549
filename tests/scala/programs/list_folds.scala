object Folds {
  def length[A](xs: List[A]) = xs.foldLeft(0)((n, _) => n + 1)

  def reverse[A](xs: List[A]) = xs.foldLeft(List.empty[A])((acc, x) => x :: acc)

  def map[A, B](xs: List[A])(f: A => B) = xs.foldRight(List[B]())((x, acc) => f(x) :: acc)

  def filter[A](xs: List[A])(p: A => Boolean): List[A] =
    xs.foldRight[List[A]](Nil)((x, acc) => if (p(x)) x :: acc else acc)

  def concat[A](xss: List[List[A]]) = xss.foldRight(Nil: List[A])(_ ::: _)

  def average(xs: List[Int]) = {
    val (total, count) = xs.foldLeft((0.0, 0)) { case ((s, n), x) => (s + x, n + 1) }
    if (count == 0) None else Some(total / count)
  }

  def unfold[S, A](seed: S)(step: S => Option[(A, S)]): List[A] = step(seed) match {
    case Some((a, next)) => a :: unfold(next)(step)
    case None => Nil
  }

  val digits = unfold(90210)(n => if (n == 0) None else Some((n % 10, n / 10)))
  val number = reverse(digits).foldLeft(0L)(_ * 10 + _)
  val evens = filter(digits)(_ % 2 == 0)
  val labels = map(evens)(d => "digit " + d)
  val running = digits.scanLeft(0)(_ + _)
  val mean = average(concat(List(digits, evens, running))).getOrElse(0.0)
  val summary = s"${length(labels)} even digits in $number, mean $mean"
}
