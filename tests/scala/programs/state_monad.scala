case class State[S, +A](run: S => (A, S)) {
  def map[B](f: A => B): State[S, B] = State { s =>
    val (a, next) = run(s)
    (f(a), next)
  }

  def flatMap[B](f: A => State[S, B]): State[S, B] = State { s =>
    val (a, next) = run(s)
    f(a).run(next)
  }

  def eval(initial: S) = run(initial)._1
}

object State {
  def pure[S, A](a: A) = State[S, A](s => (a, s))
  def get[S] = State((s: S) => (s, s))
  def modify[S](f: S => S): State[S, Unit] = State(s => ((), f(s)))

  def traverse[S, A, B](xs: List[A])(f: A => State[S, B]): State[S, List[B]] = xs match {
    case Nil => pure(Nil)
    case x :: rest => for (b <- f(x); bs <- traverse(rest)(f)) yield b :: bs
  }
}

sealed trait Shrub[A]
case class Tip[A](value: A) extends Shrub[A]
case class Fork[A](left: Shrub[A], right: Shrub[A]) extends Shrub[A]

object Labelling {
  val fresh = for {
    n <- State.get[Int]
    _ <- State.modify[Int](_ + 1)
  } yield n

  def label[A](shrub: Shrub[A]): State[Int, Shrub[(Int, A)]] = shrub match {
    case Tip(a) => fresh.map(n => Tip((n, a)))
    case Fork(l, r) =>
      for {
        left <- label(l)
        right <- label(r)
      } yield Fork(left, right)
  }

  val labelled = label(Fork(Tip("a"), Fork(Tip("b"), Tip("c")))).eval(0)
  val names = State.traverse(List("x", "y"))(base => fresh.map(base + _)).eval(10)
}
