@include(Mapping, A, Set) trait Set[A] extends Iterable[A] with (A => Boolean) {
  def +(elem: A): Set[A]
  def -(elem: A): Set[A]
  def --(xs: GenTraversableOnce[A]): Set[A]
  def &(that: Set[A]): Set[A]
  def |(that: Set[A]): Set[A]
  def apply(elem: A): Boolean
  def contains(elem: A): Boolean
  def diff(that: Set[A]): Set[A]
  def intersect(that: Set[A]): Set[A]
  def subsetOf(that: Set[A]): Boolean
  def union(that: Set[A]): Set[A]
}
@include(Factory, Set) object Set

// What a map becomes when its entries are replaced by `Element`s.
trait FromMap[-Element, +That]
object FromMap {
  implicit def pairs[K, V]: FromMap[(K, V), Map[K, V]]
  implicit def others[B]: FromMap[B, Iterable[B]]
}

@include(Filtering, Tuple2[K, V], Map[K, V])
trait Map[K, +V] extends Iterable[(K, V)] with PartialFunction[K, V] {
  def +[V1 >: V](kv: (K, V1)): Map[K, V1]
  def ++[V1 >: V](xs: GenTraversableOnce[(K, V1)]): Map[K, V1]
  def -(key: K): Map[K, V]
  def --(xs: GenTraversableOnce[K]): Map[K, V]
  def apply(key: K): V
  def collect[B, That](pf: PartialFunction[(K, V), B])(implicit bf: FromMap[B, That]): That
  def contains(key: K): Boolean
  def filterKeys(p: K => Boolean): Map[K, V]
  def flatMap[B, That](f: ((K, V)) => GenTraversableOnce[B])(implicit bf: FromMap[B, That]): That
  def get(key: K): Option[V]
  def getOrElse[V1 >: V](key: K, default: => V1): V1
  def isDefinedAt(key: K): Boolean
  def keySet: Set[K]
  def keys: Iterable[K]
  def map[B, That](f: ((K, V)) => B)(implicit bf: FromMap[B, That]): That
  def mapValues[C](f: V => C): Map[K, C]
  def updated[V1 >: V](key: K, value: V1): Map[K, V1]
  def values: Iterable[V]
  def withDefaultValue[V1 >: V](d: V1): Map[K, V1]
}
object Map {
  def apply[K, V](elems: (K, V)*): Map[K, V]
  def empty[K, V]: Map[K, V]
}
