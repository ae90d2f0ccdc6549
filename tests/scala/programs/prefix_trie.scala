case class Trie[+V](value: Option[V], children: Map[Char, Trie[V]]) {
  def put[W >: V](key: String, item: W): Trie[W] =
    if (key.isEmpty) Trie(Some(item), children)
    else {
      val child = children.getOrElse(key.head, Trie.empty)
      Trie(value, children.updated(key.head, child.put(key.tail, item)))
    }

  def descend(prefix: String) =
    prefix.foldLeft(Option(this))((node, c) => node.flatMap(_.children.get(c)))

  def get(key: String) = for (node <- descend(key); v <- node.value) yield v

  def map[W](f: V => W): Trie[W] = Trie(value map f, children.map { case (c, t) => (c, t.map(f)) })

  def entries: List[(String, V)] = {
    val below = for {
      (c, child) <- children.toList.sortBy(_._1)
      (suffix, v) <- child.entries
    } yield (c.toString + suffix, v)
    value.map(("", _)).toList ++ below
  }
}

object Trie {
  val empty: Trie[Nothing] = Trie(None, Map.empty)

  def from[V](pairs: (String, V)*) = pairs.foldLeft(empty: Trie[V])((t, p) => t.put(p._1, p._2))
}

object Completion {
  val usage = Trie.from("car" -> 12, "cart" -> 3, "cat" -> 20)

  def suggest(prefix: String, limit: Int = 2) =
    usage.descend(prefix).toList.flatMap(_.entries).sortBy(-_._2).take(limit).map(prefix + _._1)

  val share = usage.map(_ / 35.0).get("cat").filter(_ > 0.5).isDefined
}
