case class Game(home: String, away: String, homeGoals: Int, awayGoals: Int)

case class Standing(team: String, points: Int = 0, scored: Int = 0, conceded: Int = 0) {
  def difference = scored - conceded

  def record(goalsFor: Int, against: Int) = {
    val earned = if (goalsFor > against) 3 else if (goalsFor == against) 1 else 0
    copy(points = points + earned, scored = scored + goalsFor, conceded = conceded + against)
  }
}

object Standing {
  implicit val ranking: Ordering[Standing] = Ordering.by(s => (-s.points, -s.difference, s.team))
}

object League {
  def table(games: Seq[Game]) = {
    val start = Map.empty[String, Standing]
    val totals = games.foldLeft(start) { (acc, g) =>
      def current(team: String) = acc.getOrElse(team, Standing(team))
      acc + (g.home -> current(g.home).record(g.homeGoals, g.awayGoals)) +
        (g.away -> current(g.away).record(g.awayGoals, g.homeGoals))
    }
    totals.values.toList.sorted
  }

  def thenBy[A](first: Ordering[A], second: Ordering[A]) = new Ordering[A] {
    def compare(x: A, y: A) = if (first.equiv(x, y)) second.compare(x, y) else first.compare(x, y)
  }

  val standings = table(Vector(Game("Ash", "Elm", 2, 1), Game("Elm", "Oak", 0, 0)))
  val attack = Ordering[Int].on[Standing](_.scored).reverse
  val byAttack = standings.sorted(thenBy(attack, Ordering.fromLessThan[Standing](_.team < _.team)))
  val champion = standings.min.team
  val tightest = standings.sortWith(_.conceded < _.conceded).headOption
}
