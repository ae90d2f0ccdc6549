case class Logged[+A](value: A, log: Vector[String] = Vector.empty) {
  def map[B](f: A => B) = Logged(f(value), log)

  def flatMap[B](f: A => Logged[B]) = {
    val next = f(value)
    next.copy(log = log ++ next.log)
  }
}

object Tracing {
  def tell(message: String) = Logged((), Vector(message))

  def gcd(a: Int, b: Int): Logged[Int] =
    if (b == 0) tell(s"finished with $a").map(_ => a)
    else tell(s"$a mod $b = ${a % b}").flatMap(_ => gcd(b, a % b))

  def collatz(n: Long, steps: Int = 0): Logged[Int] = n match {
    case 1 => Logged(steps)
    case _ =>
      for {
        _ <- tell("visit " + n)
        result <- collatz(if (n % 2 == 0) n / 2 else 3 * n + 1, steps + 1)
      } yield result
  }

  def main(args: Array[String]): Unit = {
    val Logged(answer, lines) = for (g <- gcd(84, 36); s <- collatz(g)) yield (g, s)
    for ((line, i) <- lines.zipWithIndex) println(s"${i + 1}. $line")
    println(answer._1 + answer._2)
  }
}
