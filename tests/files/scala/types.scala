// run: check --types
object Types {
  val mixed = List(1, 2.5)
  val either = if (mixed.isEmpty) Left("none") else Right(mixed.head)
  val pairs = for (x <- 1 to 3; y <- List('a', 'b') if x > 1) yield (x, y)
  val lengths = Map("a" -> 1).map { case (word, n) => (n, word.length.toLong) }
  val shout = "hello".map(_.toUpper)
  def compose[A, B, C](f: B => C)(g: A => B) = (a: A) => f(g(a))
  def largest[T: Ordering](xs: T*) = xs.max
  val add = math.max(_: Int, 1)
  val (low, high) = (1, s"${mixed.size} items")
  val order = new Ordering[Int] { def compare(a: Int, b: Int) = b - a }
}

// > mixed: List[Double]
// > either: Either[String, Double] with Product with Serializable
// > pairs: IndexedSeq[(Int, Char)]
// > lengths: Map[Int, Long]
// > shout: String
// > compose[A, B, C](f: B => C)(g: A => B): A => C
// > largest[T](xs: T*)(implicit evidence$1: Ordering[T]): T
// > add: Int => Int
// > low: Int
// > high: String
// > order: Ordering[Int]
// > exit 0
