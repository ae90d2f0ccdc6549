case class Matrix(rows: Vector[Vector[Double]]) {
  val height = rows.length
  val width = rows.headOption.map(_.length).getOrElse(0)

  def apply(i: Int, j: Int) = rows(i)(j)

  def transpose = Matrix.tabulate(width, height)((i, j) => this(j, i))

  def +(that: Matrix) = Matrix.tabulate(height, width)((i, j) => this(i, j) + that(i, j))

  def *(that: Matrix): Matrix = Matrix.tabulate(height, that.width) { (i, j) =>
    (0 until width).map(k => this(i, k) * that(k, j)).sum
  }

  def *:(factor: Double) = Matrix(rows.map(_.map(_ * factor)))

  def unary_- : Matrix = -1 *: this

  def minor(column: Int) = Matrix(rows.tail.map(row => row.take(column) ++ row.drop(column + 1)))

  def determinant: Double =
    if (height == 0) 1
    else rows.head.indices.map(j => (if (j % 2 == 0) 1 else -1) * this(0, j) * minor(j).determinant).sum

  override def toString = rows.map(_.mkString(" ")).mkString("\n")
}

object Matrix {
  def tabulate(height: Int, width: Int)(f: (Int, Int) => Double): Matrix =
    Matrix(Vector.tabulate(height)(i => Vector.tabulate(width)(f(i, _))))

  def unit(size: Int) = tabulate(size, size)((i, j) => if (i == j) 1 else 0)
}

object MatrixDemo {
  val m = Matrix(Vector(Vector(1, 1), Vector(1, 0)))
  val tenth = List.fill(10)(m).foldLeft(Matrix.unit(2))(_ * _)
  val volume = (0.5 *: (tenth + -m.transpose)).determinant
}
