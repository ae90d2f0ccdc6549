trait Ranked[A] {
  def precedes(other: A): Boolean
}

case class Version(major: Int, minor: Int) extends Ranked[Version] {
  def precedes(other: Version) = major < other.major || major == other.major && minor < other.minor
}

object Sorting {
  def insertionSort[A <: Ranked[A]](xs: List[A]) = xs.foldLeft(List.empty[A]) { (sorted, x) =>
    val (before, after) = sorted.span(_ precedes x)
    before ::: x :: after
  }

  def mergeSort[A](xs: List[A])(less: (A, A) => Boolean): List[A] = {
    def merge(left: List[A], right: List[A]): List[A] = (left, right) match {
      case (Nil, _) => right
      case (_, Nil) => left
      case (l :: ls, r :: rs) => if (less(r, l)) r :: merge(left, rs) else l :: merge(ls, right)
    }
    if (xs.length < 2) xs
    else {
      val (front, back) = xs splitAt xs.length / 2
      merge(mergeSort(front)(less), mergeSort(back)(less))
    }
  }

  def quickSort[A](xs: Vector[A])(implicit ord: Ordering[A]): Vector[A] =
    if (xs.isEmpty) xs
    else {
      val (low, high) = xs.tail.partition(ord.lt(_, xs.head))
      (quickSort(low) :+ xs.head) ++ quickSort(high)
    }

  val releases = insertionSort(List(Version(2, 1), Version(1, 9), Version(2, 0)))
  val byLength = mergeSort(List("kiwi", "fig", "banana"))(_.length < _.length)
  val descending = quickSort(Vector(3, 1, 2))(Ordering.Int.reverse)
  val pairs = quickSort(releases.map(v => (v.minor, v.major)).toVector)
}
