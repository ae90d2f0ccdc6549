object NumberTheory {
  def isPrime(n: Int): Boolean = {
    var divisor = 2
    while (divisor * divisor <= n && n % divisor != 0) divisor += 1
    n > 1 && divisor * divisor > n
  }

  def factors(number: Long) = {
    var rest = number
    var found = List.empty[Long]
    var candidate = 2
    while (rest > 1) {
      if (rest % candidate == 0) {
        found ::= candidate
        rest /= candidate
      } else candidate += 1
    }
    found.reverse
  }

  def modPow(base: Long, exponent: Int, modulus: Int) = {
    var result = 1L
    var b = base % modulus
    var e = exponent
    while (e > 0) {
      if ((e & 1) == 1) result = result * b % modulus
      b = b * b % modulus
      e >>= 1
    }
    result
  }

  def main(args: Array[String]): Unit = {
    var best: Option[(Int, Int)] = None
    for (n <- 3 until 200 by 2 if !isPrime(n)) {
      val size = factors(n).size
      if (best.forall(_._2 < size)) best = Some(n -> size)
    }
    best.foreach { case (n, size) => println(s"$n has $size factors, ${modPow(2, n - 1, n)}") }
  }
}
