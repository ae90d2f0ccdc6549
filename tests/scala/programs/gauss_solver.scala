object GaussSolver {
  class SingularMatrix(val column: Int) extends ArithmeticException("no pivot in column " + column)

  val Eps = 1e-9

  def swap[T](xs: Array[T], i: Int, j: Int): Unit = {
    val tmp = xs(i)
    xs(i) = xs(j)
    xs(j) = tmp
  }

  def solve(coeffs: Array[Array[Double]], rhs: Array[Double]): Array[Double] = {
    val n = rhs.length
    require(coeffs.forall(_.length == n), "matrix must be square")
    val a = Array.tabulate(n)(i => coeffs(i) :+ rhs(i))
    var col = 0
    while (col < n) {
      val pivot = (col until n).maxBy(r => math.abs(a(r)(col)))
      if (a(pivot)(col).abs < Eps) throw new SingularMatrix(col)
      swap(a, col, pivot)
      for (row <- col + 1 until n) {
        val factor = a(row)(col) / a(col)(col)
        for (k <- col to n) a(row)(k) -= factor * a(col)(k)
      }
      col += 1
    }
    val x = new Array[Double](n)
    for (i <- n - 1 to 0 by -1) {
      var acc = a(i)(n)
      for (j <- i + 1 until n) acc -= a(i)(j) * x(j)
      x(i) = acc / a(i)(i)
    }
    x
  }

  def residual(m: Array[Array[Double]], x: Array[Double], b: Array[Double]) = {
    val products = m.map(row => row.zip(x).map(p => p._1 * p._2).sum)
    math.sqrt(products.indices.map(i => math.pow(products(i) - b(i), 2)).sum)
  }

  def main(args: Array[String]): Unit = {
    val hilbert = Array.tabulate(3, 3)((i, j) => 1.0 / (i + j + 1))
    val flat = Array.fill(3, 3)(2.0)
    val b = Array[Double](1, 0, -1)
    var attempts = 0
    for (m <- Seq(hilbert, flat)) {
      val report = try {
        val x = solve(m, b)
        x.mkString(", ") + " with error " + residual(m, x, b)
      } catch {
        case e: SingularMatrix => s"singular at ${e.column}"
      } finally {
        attempts += 1
      }
      println(attempts + ": " + report)
    }
  }
}
