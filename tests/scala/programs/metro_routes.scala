object MetroRoutes {
  case class Link[N, W](from: N, to: N, cost: W) {
    def flipped = Link(to, from, cost)
  }

  class Network[N, W](links: Seq[Link[N, W]])(implicit num: Numeric[W]) {
    private val outgoing: Map[N, Seq[Link[N, W]]] =
      (links ++ links.map(_.flipped)).groupBy(_.from).withDefaultValue(Seq.empty)

    def stations: Set[N] = outgoing.keySet

    def neighbours(n: N) = outgoing(n).map(_.to).toSet

    def reachable(start: N): Set[N] = {
      def grow(seen: Set[N], frontier: Set[N]): Set[N] =
        if (frontier.isEmpty) seen
        else {
          val next = frontier.flatMap(neighbours) -- seen
          grow(seen ++ next, next)
        }
      grow(Set(start), Set(start))
    }

    def cheapest(start: N, goal: N): Option[(W, List[N])] = {
      def search(open: List[(W, List[N])], closed: Set[N]): Option[(W, List[N])] =
        open.sortBy(_._1) match {
          case Nil => None
          case (cost, path @ (`goal` :: _)) :: _ => Some(cost -> path.reverse)
          case (_, here :: _) :: rest if closed(here) => search(rest, closed)
          case (cost, path) :: rest =>
            val steps = for {
              Link(_, to, w) <- outgoing(path.head)
              if !closed.contains(to)
              total = num.plus(cost, w)
            } yield (total, to :: path)
            search(rest ++ steps, closed + path.head)
        }
      search(List((num.zero, List(start))), Set())
    }

    def trackLength: W = links.map(_.cost).sum
  }

  def line(minutes: Int, stops: String*): Seq[Link[String, Int]] =
    stops.zip(stops.tail).map { case (a, b) => Link(a, b, minutes) }

  def main(args: Array[String]): Unit = {
    val metro = new Network(line(2, "Zoo", "Park", "Centre") ++ line(5, "Port", "Centre", "Hill"))
    val hub = metro.stations.maxBy(metro.neighbours(_).size)
    println(s"hub: $hub, connected: ${metro.reachable(hub) == metro.stations}")
    metro.cheapest(goal = "Hill", start = "Zoo") match {
      case Some((time, stops)) => println(stops.mkString(" > ") + s" in $time min")
      case None => println("no route")
    }
    println(metro.trackLength * 2)
  }
}
