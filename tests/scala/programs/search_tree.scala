sealed abstract class Tree[+K, +V]
case object Leaf extends Tree[Nothing, Nothing]
case class Node[K, V](left: Tree[K, V], key: K, value: V, right: Tree[K, V]) extends Tree[K, V]

object SearchTree {
  def insert[K, V](tree: Tree[K, V], key: K, value: V)(implicit ord: Ordering[K]): Tree[K, V] = tree match {
    case Leaf => Node(Leaf, key, value, Leaf)
    case Node(l, k, v, r) =>
      if (ord.lt(key, k)) Node(insert(l, key, value), k, v, r)
      else if (ord.gt(key, k)) Node(l, k, v, insert(r, key, value))
      else Node(l, key, value, r)
  }

  def lookup[K: Ordering, V](tree: Tree[K, V], key: K): Option[V] = tree match {
    case Leaf => None
    case Node(l, k, v, r) =>
      val order = implicitly[Ordering[K]].compare(key, k)
      if (order == 0) Some(v) else lookup(if (order < 0) l else r, key)
  }

  def height[K, V](tree: Tree[K, V]): Int = tree match {
    case Node(l, _, _, r) => 1 + (height(l) max height(r))
    case _ => 0
  }

  def entries[K, V](tree: Tree[K, V]): List[(K, V)] = tree match {
    case Leaf => List()
    case Node(l, k, v, r) => entries(l) ++ ((k, v) :: entries(r))
  }

  def build[K: Ordering, V](pairs: Seq[(K, V)]) =
    pairs.foldLeft(Leaf: Tree[K, V]) { case (tree, (k, v)) => insert(tree, k, v) }

  val ages = build(List("mira" -> 31, "anton" -> 45, "zoe" -> 19))
  val nextYear = lookup(ages, "zoe").map(_ + 1)
  val names = entries(ages).map(_._1.capitalize)
}
