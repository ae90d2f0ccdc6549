case class Seed(state: Long) {
  def next = Seed(state * 6364136223846793005L + 1442695040888963407L)
  def bits = (state >>> 33).toInt
}

class Gen[+A](val sample: Seed => (A, Seed)) {
  def flatMap[B](f: A => Gen[B]): Gen[B] = new Gen(seed => sample(seed) match {
    case (a, next) => f(a).sample(next)
  })

  def map[B](f: A => B): Gen[B] = flatMap(a => Gen.const(f(a)))
}

object Gen {
  def const[A](a: A) = new Gen(seed => (a, seed))
  def below(n: Int) = new Gen(seed => (seed.bits % n, seed.next))
  def oneOf[A](choices: A*) = below(choices.size).map(choices(_))

  def listOf[A](n: Int, gen: Gen[A]): Gen[List[A]] =
    if (n <= 0) const(Nil) else for (x <- gen; xs <- listOf(n - 1, gen)) yield x :: xs
}

case class Arbitrary[A](gen: Gen[A])

object Arbitrary {
  implicit val ints: Arbitrary[Int] = Arbitrary(Gen.below(200).map(_ - 100))
  implicit val booleans: Arbitrary[Boolean] = Arbitrary(Gen.oneOf(true, false))

  implicit def lists[A](implicit a: Arbitrary[A]): Arbitrary[List[A]] =
    Arbitrary(Gen.below(8).flatMap(Gen.listOf(_, a.gen)))

  implicit def pairs[A, B](implicit a: Arbitrary[A], b: Arbitrary[B]): Arbitrary[(A, B)] =
    Arbitrary(for (x <- a.gen; y <- b.gen) yield x -> y)
}

object Properties {
  def counterexample[A](property: A => Boolean, runs: Int = 50)(implicit arb: Arbitrary[A]) =
    Gen.listOf(runs, arb.gen).sample(Seed(42))._1.find(!property(_))

  val reversal = counterexample((xs: List[Boolean]) => xs.reverse.reverse == xs)
  val subtraction = counterexample[(Int, Int)](p => p._1 - p._2 == p._2 - p._1, runs = 10)
  val gap = subtraction.map { case (a, b) => (a - b).abs }
}
