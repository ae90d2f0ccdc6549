case class Edge[V](from: V, to: V, cost: Int = 1)

class Graph[V](edges: List[Edge[V]]) {
  val vertices = edges.flatMap(e => List(e.from, e.to)).toSet
  private val outgoing = edges.groupBy(_.from).withDefaultValue(Nil)

  def neighbours(v: V) = outgoing(v).map(_.to)

  def reachable(start: V) = {
    def loop(frontier: Set[V], seen: Set[V]): Set[V] =
      if (frontier.isEmpty) seen
      else {
        val next = frontier.flatMap(neighbours) -- seen
        loop(next, seen ++ next)
      }
    loop(Set(start), Set(start))
  }

  def distances(source: V) = {
    var known = Map(source -> 0)
    var open = Set(source)
    while (open.nonEmpty) {
      val nearest = open.minBy(known)
      open -= nearest
      for (Edge(_, to, cost) <- outgoing(nearest)) {
        val candidate = known(nearest) + cost
        if (!known.get(to).exists(_ <= candidate)) {
          known += to -> candidate
          open += to
        }
      }
    }
    known
  }

  def reversed = new Graph(edges.map(e => e.copy(from = e.to, to = e.from)))
}

object Routes {
  val roads = new Graph(List(Edge('a', 'b', 4), Edge('a', 'c'), Edge('c', 'b', cost = 2)))
  val (farthest, length) = roads.distances('a').maxBy(_._2)
  val connected = roads.vertices.forall(roads.reversed.reachable(farthest).contains)
}
