case class Cell(x: Int, y: Int) {
  def neighbours =
    for {
      dx <- -1 to 1
      dy <- -1 to 1
      if dx != 0 || dy != 0
    } yield Cell(x + dx, y + dy)
}

object Life {
  def parse(rows: String*) = {
    val cells = for ((row, y) <- rows.zipWithIndex; (mark, x) <- row.zipWithIndex if mark == '#')
      yield Cell(x, y)
    cells.toSet
  }

  def step(alive: Set[Cell]) = {
    val counts = alive.toList.flatMap(_.neighbours).groupBy(identity).mapValues(_.length)
    counts.filter { case (cell, n) => n == 3 || n == 2 && alive(cell) }.keySet
  }

  def render(alive: Set[Cell], on: Char = '#', off: Char = '.') = {
    val xs = alive.map(_.x)
    val ys = alive.map(_.y)
    val lines = (ys.min to ys.max).map { y =>
      (xs.min to xs.max).map(x => if (alive contains Cell(x, y)) on else off).mkString
    }
    lines.mkString("\n")
  }

  def main(args: Array[String]): Unit = {
    var world = parse(".#.", "..#", "###")
    for (generation <- 1 to 4) {
      world = step(world)
      println(s"generation $generation\n${render(world, off = ' ')}")
    }
  }
}
