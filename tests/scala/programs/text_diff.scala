object TextDiff {
  sealed trait Edit[+T] { def item: T }
  case class Keep[T](item: T) extends Edit[T]
  case class Add[T](item: T) extends Edit[T]
  case class Drop[T](item: T) extends Edit[T]

  def lcsTable[T](a: Vector[T], b: Vector[T], same: (T, T) => Boolean): Array[Array[Int]] = {
    val t = Array.fill(a.size + 1)(new Array[Int](b.size + 1))
    for (i <- a.indices.reverse; j <- b.indices.reverse)
      t(i)(j) = if (same(a(i), b(j))) t(i + 1)(j + 1) + 1 else math.max(t(i + 1)(j), t(i)(j + 1))
    t
  }

  def diff[T](a: Vector[T], b: Vector[T])(same: (T, T) => Boolean): List[Edit[T]] = {
    val t = lcsTable(a, b, same)
    def walk(i: Int, j: Int, acc: List[Edit[T]]): List[Edit[T]] =
      if (i == a.size) acc.reverse ++ b.drop(j).map(Add(_))
      else if (j == b.size) acc.reverse ++ a.drop(i).map(x => Drop(x))
      else if (same(a(i), b(j))) walk(i + 1, j + 1, Keep(a(i)) :: acc)
      else if (t(i + 1)(j) >= t(i)(j + 1)) walk(i + 1, j, Drop(a(i)) :: acc)
      else walk(i, j + 1, Add(b(j)) :: acc)
    walk(0, 0, Nil)
  }

  def runs[T, K](xs: List[T])(key: T => K): List[(K, List[T])] = xs match {
    case Nil => Nil
    case first :: _ =>
      val (alike, rest) = xs span (key(_) == key(first))
      (key(first), alike) :: runs(rest)(key)
  }

  def marker(e: Edit[Any]): Char = e match {
    case Keep(_) => ' '
    case Add(_) => '+'
    case Drop(_) => '-'
  }

  val tidy: String => String = ((_: String).trim) andThen (_.stripSuffix("."))

  def words(text: String) = tidy(text).split("\\s+").filter(_.nonEmpty).toVector

  def similarity(edits: Seq[Edit[Any]]): Float =
    if (edits.isEmpty) 1 else edits.count(marker(_) == ' ').toFloat / edits.length

  def main(args: Array[String]): Unit = {
    val before = words("The quick brown fox jumps over the dog.")
    val after = words("the slow red fox jumps over the lazy dog")
    val edits = diff(before, after)(_ equalsIgnoreCase _)
    val pieces = runs(edits)(marker).map {
      case (' ', es) => es.map(_.item).mkString(" ")
      case (m @ ('+' | '-'), es) => es.map(_.item).mkString("[" + m, " ", "]")
      case (m, _) => throw new IllegalStateException(s"unknown marker $m")
    }
    println(pieces.reduceLeft(_ + " " + _).capitalize)
    println((similarity(edits) * 100).toInt + "% alike")
  }
}
