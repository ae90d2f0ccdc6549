@include(Comparing, A) trait Ordered[A] {
  abstract def compare(that: A): Int
  def compareTo(that: A): Int
}

trait Ordering[T] {
  abstract def compare(x: T, y: T): Int
  def equiv(x: T, y: T): Boolean
  def gt(x: T, y: T): Boolean
  def gteq(x: T, y: T): Boolean
  def lt(x: T, y: T): Boolean
  def lteq(x: T, y: T): Boolean
  def max(x: T, y: T): T
  def min(x: T, y: T): T
  def on[U](f: U => T): Ordering[U]
  def reverse: Ordering[T]
}
object Ordering {
  def apply[T](implicit ord: Ordering[T]): Ordering[T]
  def by[T, S](f: T => S)(implicit ord: Ordering[S]): Ordering[T]
  def fromLessThan[T](cmp: (T, T) => Boolean): Ordering[T]
  implicit val Boolean: Ordering[Boolean]
  implicit val Byte: Ordering[Byte]
  implicit val Char: Ordering[Char]
  implicit val Double: Ordering[Double]
  implicit val Float: Ordering[Float]
  implicit val Int: Ordering[Int]
  implicit val Long: Ordering[Long]
  implicit val Short: Ordering[Short]
  implicit val String: Ordering[String]
  implicit val Unit: Ordering[Unit]
  implicit def Option[T](implicit ord: Ordering[T]): Ordering[Option[T]]
  implicit def Tuple2[T1: Ordering, T2: Ordering]: Ordering[(T1, T2)]
  implicit def Tuple3[T1: Ordering, T2: Ordering, T3: Ordering]: Ordering[(T1, T2, T3)]
  implicit def ordered[A <: Ordered[A]]: Ordering[A]
}

trait Numeric[T] extends Ordering[T] {
  abstract def plus(x: T, y: T): T
  abstract def minus(x: T, y: T): T
  abstract def times(x: T, y: T): T
  abstract def negate(x: T): T
  abstract def fromInt(x: Int): T
  abstract def toInt(x: T): Int
  abstract def toLong(x: T): Long
  abstract def toFloat(x: T): Float
  abstract def toDouble(x: T): Double
  def abs(x: T): T
  def one: T
  def zero: T
}
object Numeric {
  implicit val ByteIsIntegral: Numeric[Byte]
  implicit val CharIsIntegral: Numeric[Char]
  implicit val DoubleIsFractional: Numeric[Double]
  implicit val FloatIsFractional: Numeric[Float]
  implicit val IntIsIntegral: Numeric[Int]
  implicit val LongIsIntegral: Numeric[Long]
  implicit val ShortIsIntegral: Numeric[Short]
}
