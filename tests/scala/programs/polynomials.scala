object Polynomials {
  class Poly[T](raw: Map[Int, T])(implicit n: Numeric[T]) {
    val terms: Map[Int, T] = raw.filter { case (_, c) => c != n.zero }

    def coeff(exp: Int): T = terms.getOrElse(exp, n.zero)
    def degree: Int = if (terms.isEmpty) 0 else terms.keys.max

    def +(that: Poly[T]): Poly[T] =
      new Poly((terms.keySet ++ that.terms.keySet).map(e => e -> n.plus(coeff(e), that coeff e)).toMap)

    def unary_- : Poly[T] = new Poly(terms mapValues n.negate)
    def -(that: Poly[T]) = this + -that

    def *(that: Poly[T]): Poly[T] = {
      val parts = for ((e1, c1) <- terms.toList; (e2, c2) <- that.terms)
        yield Poly.monomial(n.times(c1, c2), e1 + e2)
      parts.foldLeft(Poly[T]())(_ + _)
    }

    def pow(k: Int): Poly[T] = k match {
      case 0 => Poly(n.one)
      case _ if k % 2 == 0 => val half = pow(k / 2); half * half
      case _ => this * pow(k - 1)
    }

    def apply(x: T): T = (0 to degree).foldRight(n.zero)((e, acc) => n.plus(coeff(e), n.times(acc, x)))

    def derivative = new Poly[T](terms.collect {
      case (e, c) if e > 0 => (e - 1, n.times(c, n.fromInt(e)))
    })

    def approximate: Poly[Double] = new Poly(terms.map(t => (t._1, n.toDouble(t._2))))

    override def toString: String = terms.toSeq.sortBy(-_._1).map {
      case (0, c) => s"$c"
      case (1, c) => s"${c}x"
      case (e, c) => s"${c}x^$e"
    }.mkString(" + ")
  }

  object Poly {
    def apply[T: Numeric](coeffs: T*): Poly[T] = new Poly(coeffs.zipWithIndex.map(_.swap).toMap)
    def monomial[T: Numeric](c: T, exp: Int = 1) = new Poly(Map(exp -> c))
  }

  def newton(p: Poly[Double], guess: Double = 1, fuel: Int = 50): Option[Double] = {
    val slope = p.derivative(guess)
    if (math.abs(p(guess)) < 1e-10) Some(guess)
    else if (fuel == 0 || slope == 0) None
    else newton(p, guess - p(guess) / slope, fuel - 1)
  }

  def main(args: Array[String]): Unit = {
    val x = Poly.monomial(1)
    val p = (x + Poly(1)).pow(2) - Poly(3, 2)
    println(s"p = $p, p(3) = ${p(3)}")
    for (root <- newton(p.approximate, fuel = 20)) println(root - math.sqrt(2))
    val wide = Poly(1L, 0L, 5L)
    println(wide(100000))
  }
}
