object WeatherFolds {
  trait Semigroup[A] { def combine(x: A, y: A): A }
  trait Monoid[A] extends Semigroup[A] { def empty: A }

  object Monoid {
    def apply[A](implicit m: Monoid[A]): Monoid[A] = m

    class Simple[A](val empty: A)(f: (A, A) => A) extends Monoid[A] {
      override def combine(x: A, y: A): A = f(x, y)
    }

    implicit val intSum: Monoid[Int] = new Simple(0)(_ + _)
    implicit val doubleSum: Monoid[Double] = new Simple(0.0)(_ + _)
    implicit def union[A]: Monoid[Set[A]] = new Simple(Set.empty[A])(_ union _)

    implicit def pair[A, B](implicit a: Monoid[A], b: Monoid[B]): Monoid[(A, B)] =
      new Simple[(A, B)]((a.empty, b.empty))({
        case ((a1, b1), (a2, b2)) => (a.combine(a1, a2), b.combine(b1, b2))
      })

    implicit def merged[K, V: Monoid]: Monoid[Map[K, V]] =
      new Simple(Map.empty[K, V])((left, right) =>
        right.foldLeft(left) { (acc, kv) =>
          acc + (kv._1 -> Monoid[V].combine(acc.getOrElse(kv._1, Monoid[V].empty), kv._2))
        })
  }

  case class Peak[A](value: Option[A])
  object Peak {
    implicit def monoid[A](implicit ord: Ordering[A]): Monoid[Peak[A]] =
      new Monoid.Simple(Peak[A](None))((x, y) =>
        Peak((x.value.toList ::: y.value.toList).reduceOption(ord.max(_, _))))
  }

  def foldMap[A, M: Monoid](xs: Seq[A])(f: A => M): M =
    xs.map(f).foldRight(Monoid[M].empty)(Monoid[M].combine)

  case class Reading(city: String, day: Int, celsius: Double, sky: String)

  val readings = Vector(
    Reading("Oslo", 1, -3, "snow"), Reading("Oslo", 2, 0.5, "cloud"),
    Reading("Rome", 1, 12, "sun"), Reading("Rome", 2, 14.5, "sun"))

  def main(args: Array[String]): Unit = {
    val totals = foldMap(readings)(r => Map(r.city -> (r.celsius, 1)))
    val means = for ((city, (sum, n)) <- totals if n > 0) yield city -> sum / n
    val (skies, Peak(warmest)) = foldMap(readings) { r => (Set(r.sky), Peak(Option(r.celsius))) }
    println(means.minBy(_._2)._1 + " is the coldest")
    println(skies.toSeq.sorted.mkString("/") + warmest.fold("")(t => s", up to $t"))
    val running = readings.scanLeft(0.0)(_ + _.celsius).tail
    println(running.map(math.round(_)))
  }
}
