/** Property-based testing in a nutshell, with a pure generator. */
object MiniCheck {
  final case class Seed(state: Long) {
    def next: (Int, Seed) = {
      val s = (state * 0x5DEECE66DL + 0xBL) & ((1L << 48) - 1)
      ((s >>> 17).toInt, Seed(s))
    }
  }

  case class Gen[+A](sample: Seed => (A, Seed)) {
    def map[B](f: A => B): Gen[B] = flatMap(f andThen Gen.const)
    def flatMap[B](f: A => Gen[B]): Gen[B] = Gen { seed =>
      val (a, rest) = sample(seed)
      f(a).sample(rest)
    }
  }

  object Gen {
    def const[A](a: A): Gen[A] = Gen(s => (a, s))
    def between(lo: Int, hi: Int): Gen[Int] = Gen(_.next).map(n => lo + n % (hi - lo + 1))
    def oneOf[A](first: A, others: A*): Gen[A] = between(0, others.length).map(first +: others)
    def sequence[A](gs: List[Gen[A]]): Gen[List[A]] =
      gs.foldRight(const(List[A]())) { (g, acc) => for (x <- g; xs <- acc) yield x :: xs }
  }

  class Arbitrary[A](val gen: Gen[A])
  object Arbitrary {
    implicit object ints extends Arbitrary[Int](Gen.between(-50, 50))
    implicit val bools: Arbitrary[Boolean] = new Arbitrary(Gen.oneOf(true, false))
    implicit val chars: Arbitrary[Char] = new Arbitrary(Gen.between('a', 'z').map(_.toChar))
    implicit def lists[A](implicit a: Arbitrary[A]): Arbitrary[List[A]] =
      new Arbitrary(Gen.between(0, 6).flatMap(n => Gen.sequence(List.fill(n)(a.gen))))
    implicit def pairs[A: Arbitrary, B: Arbitrary]: Arbitrary[(A, B)] =
      new Arbitrary(for (a <- arbitrary[A]; b <- arbitrary[B]) yield a -> b)
  }

  def arbitrary[A](implicit a: Arbitrary[A]) = a.gen

  case class Config(runs: Int = 100, seed: Seed = Seed(42))

  def holds(test: => Boolean): Boolean = try test catch { case _: Exception => false }

  def forAll[A](label: String)(law: A => Boolean)(implicit arb: Arbitrary[A], cfg: Config): Unit = {
    val (cases, _) = Gen.sequence(List.fill(cfg.runs)(arb.gen)).sample(cfg.seed)
    println(cases.dropWhile(a => holds(law(a))) match {
      case bad :: _ => s"! $label fails for $bad"
      case Nil => s"+ $label"
    })
  }

  def main(args: Array[String]): Unit = {
    implicit val quick: Config = Config(runs = 25)
    forAll("reverse twice") { (xs: List[Int]) => xs.reverse.reverse == xs }
    forAll[(Int, Int)]("division") { case (a, b) => a / b * b + a % b == a }
    forAll[List[(Char, Boolean)]]("unzip")(ps => ps.unzip._1.size == ps.size)
  }
}
