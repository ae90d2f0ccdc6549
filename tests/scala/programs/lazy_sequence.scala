sealed trait Lazy[+A] {
  def take(n: Int): List[A] = this match {
    case More(h, t) if n > 0 => h() :: t().take(n - 1)
    case _ => Nil
  }

  def foldRight[B](zero: => B)(f: (A, => B) => B): B = this match {
    case More(h, t) => f(h(), t().foldRight(zero)(f))
    case Done => zero
  }

  def map[B](f: A => B) = foldRight(Lazy.empty[B])((a, rest) => Lazy.cons(f(a), rest))

  def filter(p: A => Boolean): Lazy[A] =
    foldRight(Lazy.empty[A])((a, rest) => if (p(a)) Lazy.cons(a, rest) else rest)

  def exists(p: A => Boolean) = foldRight(false)(p(_) || _)
}
case object Done extends Lazy[Nothing]
case class More[+A](head: () => A, tail: () => Lazy[A]) extends Lazy[A]

object Lazy {
  def empty[A]: Lazy[A] = Done

  def cons[A](head: => A, tail: => Lazy[A]): Lazy[A] = {
    lazy val h = head
    lazy val t = tail
    More(() => h, () => t)
  }

  def iterate[A](start: A)(next: A => A): Lazy[A] = cons(start, iterate(next(start))(next))
}

object Series {
  def sieve(numbers: Lazy[Int]): Lazy[Int] = numbers match {
    case More(h, t) => Lazy.cons(h(), sieve(t().filter(_ % h() != 0)))
    case Done => Done
  }

  val primes = sieve(Lazy.iterate(2)(_ + 1)).take(10)
  val fibonacci = Lazy.iterate((0L, 1L)) { case (a, b) => (b, a + b) }.map(_._1)
  val hasSquare = fibonacci.exists(_ == 144)
}
