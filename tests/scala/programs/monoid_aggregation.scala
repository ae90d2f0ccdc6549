trait Semigroup[A] {
  def combine(x: A, y: A): A
}

trait Monoid[A] extends Semigroup[A] {
  def zero: A
}

object Monoid {
  def instance[A](empty: A)(op: (A, A) => A): Monoid[A] = new Monoid[A] {
    val zero = empty
    def combine(x: A, y: A) = op(x, y)
  }

  implicit val sum: Monoid[Int] = instance(0)(_ + _)
  implicit val text: Monoid[String] = instance("")(_ + _)

  implicit def sets[A]: Monoid[Set[A]] = instance(Set.empty[A])(_ union _)

  implicit def pairs[A, B](implicit a: Monoid[A], b: Monoid[B]): Monoid[(A, B)] =
    instance((a.zero, b.zero))((x, y) => (a.combine(x._1, y._1), b.combine(x._2, y._2)))

  implicit def maps[K, V](implicit values: Monoid[V]): Monoid[Map[K, V]] = new Monoid[Map[K, V]] {
    def zero = Map.empty
    def combine(x: Map[K, V], y: Map[K, V]) = y.foldLeft(x) {
      case (acc, (k, v)) => acc.updated(k, values.combine(acc.getOrElse(k, values.zero), v))
    }
  }
}

object Aggregation {
  def foldMap[A, B](xs: Seq[A])(f: A => B)(implicit m: Monoid[B]) = xs.map(f).foldLeft(m.zero)(m.combine)

  val words = List("fold", "map", "filter", "map")
  val (count, letters) = foldMap(words)(w => (1, w.length))
  val frequency = foldMap(words)(w => Map(w -> 1))
  val byInitial = foldMap(words)(w => Map(w.head -> Set(w)))
  val product = foldMap(1 to 5)(identity)(Monoid.instance(1)(_ * _))
}
