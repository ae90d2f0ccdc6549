// Options, strings and arrays are among these too, in place of Scala's implicit conversions.
@marker trait GenTraversableOnce[+A]

@template trait Folding[A] {
  def collectFirst[B](pf: PartialFunction[A, B]): Option[B]
  def count(p: A => Boolean): Int
  def exists(p: A => Boolean): Boolean
  def find(p: A => Boolean): Option[A]
  def fold[A1 >: A](z: A1)(op: (A1, A1) => A1): A1
  def foldLeft[B](z: B)(op: (B, A) => B): B
  def foldRight[B](z: B)(op: (A, B) => B): B
  def forall(p: A => Boolean): Boolean
  def foreach[U](f: A => U): Unit
  def head: A
  def headOption: Option[A]
  def last: A
  def lastOption: Option[A]
  def max[B >: A](implicit cmp: Ordering[B]): A
  def maxBy[B](f: A => B)(implicit cmp: Ordering[B]): A
  def min[B >: A](implicit cmp: Ordering[B]): A
  def minBy[B](f: A => B)(implicit cmp: Ordering[B]): A
  def mkString: String
  def mkString(sep: String): String
  def mkString(start: String, sep: String, end: String): String
  def nonEmpty: Boolean
  def product[B >: A](implicit num: Numeric[B]): B
  def reduce[A1 >: A](op: (A1, A1) => A1): A1
  def reduceLeft[B >: A](op: (B, A) => B): B
  def reduceOption[A1 >: A](op: (A1, A1) => A1): Option[A1]
  def reduceRight[B >: A](op: (A, B) => B): B
  def size: Int
  def sum[B >: A](implicit num: Numeric[B]): B
  def toArray[B >: A]: Array[B]
  def toIndexedSeq: IndexedSeq[A]
  def toList: List[A]
  def toMap[K, V](implicit ev: A <:< (K, V)): Map[K, V]
  def toSeq: Seq[A]
  def toSet[B >: A]: Set[B]
  def toVector: Vector[A]
}
@template trait Filtering[A, Self] {
  def drop(n: Int): Self
  def dropRight(n: Int): Self
  def dropWhile(p: A => Boolean): Self
  def filter(p: A => Boolean): Self
  def filterNot(p: A => Boolean): Self
  def groupBy[K](f: A => K): Map[K, Self]
  def grouped(size: Int): Iterable[Self]
  def init: Self
  def inits: Iterable[Self]
  def partition(p: A => Boolean): (Self, Self)
  def slice(from: Int, until: Int): Self
  def sliding(size: Int, step: Int = 1): Iterable[Self]
  def span(p: A => Boolean): (Self, Self)
  def splitAt(n: Int): (Self, Self)
  def tail: Self
  def tails: Iterable[Self]
  def take(n: Int): Self
  def takeRight(n: Int): Self
  def takeWhile(p: A => Boolean): Self
  def withFilter(p: A => Boolean): Self
}
@template trait Zipping[A, C] {
  def scanLeft[B](z: B)(op: (B, A) => B): C[B]
  def scanRight[B](z: B)(op: (A, B) => B): C[B]
  def zip[B](that: GenTraversableOnce[B]): C[(A, B)]
  def zipWithIndex: C[(A, Int)]
}
@template @include(Filtering, A, C[A]) @include(Zipping, A, C) trait Mapping[A, C] {
  def ++[B >: A](that: GenTraversableOnce[B]): C[B]
  def collect[B](pf: PartialFunction[A, B]): C[B]
  def flatMap[B](f: A => GenTraversableOnce[B]): C[B]
  def flatten[B](implicit ev: A <:< GenTraversableOnce[B]): C[B]
  def map[B](f: A => B): C[B]
  def transpose[B](implicit ev: A <:< GenTraversableOnce[B]): C[C[B]]
  def unzip[A1, A2](implicit ev: A <:< (A1, A2)): (C[A1], C[A2])
}
@template trait Ordinal[A, Self] {
  def apply(n: Int): A
  def combinations(n: Int): Iterable[Self]
  def diff[B >: A](that: Seq[B]): Self
  def distinct: Self
  def indexWhere(p: A => Boolean): Int
  def indexWhere(p: A => Boolean, from: Int): Int
  def indices: Range
  def intersect[B >: A](that: Seq[B]): Self
  def permutations: Iterable[Self]
  def reverse: Self
  def sortBy[B](f: A => B)(implicit ord: Ordering[B]): Self
  def sortWith(lt: (A, A) => Boolean): Self
  def sorted[B >: A](implicit ord: Ordering[B]): Self
}
@template @include(Mapping, A, C) @include(Ordinal, A, C[A]) trait Sequence[A, C] {
  def +:[B >: A](elem: B): C[B]
  def :+[B >: A](elem: B): C[B]
  def contains[A1 >: A](elem: A1): Boolean
  def endsWith[B](that: Seq[B]): Boolean
  def indexOf[B >: A](elem: B): Int
  def indexOf[B >: A](elem: B, from: Int): Int
  def isDefinedAt(x: Int): Boolean
  def lastIndexOf[B >: A](elem: B): Int
  def lastIndexOf[B >: A](elem: B, end: Int): Int
  def length: Int
  def padTo[B >: A](len: Int, elem: B): C[B]
  def startsWith[B](that: Seq[B]): Boolean
  def startsWith[B](that: Seq[B], offset: Int): Boolean
  def updated[B >: A](index: Int, elem: B): C[B]
}
@template trait Factory[C] {
  def apply[A](elems: A*): C[A]
  def empty[A]: C[A]
}
@template @include(Factory, C) trait SequenceFactory[C] {
  def fill[A](n: Int)(elem: => A): C[A]
  def fill[A](n1: Int, n2: Int)(elem: => A): C[C[A]]
  def fill[A](n1: Int, n2: Int, n3: Int)(elem: => A): C[C[C[A]]]
  def range(start: Int, end: Int, step: Int = 1): C[Int]
  def tabulate[A](n: Int)(f: Int => A): C[A]
  def tabulate[A](n1: Int, n2: Int)(f: (Int, Int) => A): C[C[A]]
  def tabulate[A](n1: Int, n2: Int, n3: Int)(f: (Int, Int, Int) => A): C[C[C[A]]]
}

@include(Folding, A) @include(Mapping, A, Iterable)
trait Iterable[+A] extends GenTraversableOnce[A] { def isEmpty: Boolean }
@include(Factory, Iterable) object Iterable

@include(Sequence, A, Seq) trait Seq[+A] extends Iterable[A] with PartialFunction[Int, A]
@sequence @include(SequenceFactory, Seq) object Seq

@include(Sequence, A, IndexedSeq) trait IndexedSeq[+A] extends Seq[A]
@sequence @include(SequenceFactory, IndexedSeq) object IndexedSeq

@include(Sequence, A, Vector) final abstract class Vector[+A] extends IndexedSeq[A] with Serializable
@sequence @include(SequenceFactory, Vector) object Vector

abstract class Range extends IndexedSeq[Int] with Serializable { def by(step: Int): Range }
object Range {
  def apply(start: Int, end: Int, step: Int = 1): Range
  def inclusive(start: Int, end: Int, step: Int = 1): Range
}

@include(Sequence, A, List) abstract class List[+A] extends Seq[A] with Product with Serializable {
  def ::[B >: A](x: B): List[B]
  def :::[B >: A](prefix: List[B]): List[B]
}
@sequence @include(SequenceFactory, List) object List
final case class ::[B](head: B, tl: List[B]) extends List[B]
case object Nil extends List[Nothing]

@include(Folding, A) @include(Sequence, A, Array) @converts(IndexedSeq[A])
final class Array[A](_length: Int) extends GenTraversableOnce[A] {
  def isEmpty: Boolean
  def update(i: Int, x: A): Unit
}
@sequence @include(SequenceFactory, Array) object Array {
  def ofDim[A](n1: Int): Array[A]
  def ofDim[A](n1: Int, n2: Int): Array[Array[A]]
  def ofDim[A](n1: Int, n2: Int, n3: Int): Array[Array[Array[A]]]
}
