@template trait Arithmetic[X, R] {
  def +(x: X): R
  def -(x: X): R
  def *(x: X): R
  def /(x: X): R
  def %(x: X): R
}
@template trait Comparing[X] {
  def <(x: X): Boolean
  def <=(x: X): Boolean
  def >(x: X): Boolean
  def >=(x: X): Boolean
}
@template trait Bits[X] {
  def &(x: X): X
  def |(x: X): X
  def ^(x: X): X
}
@template trait Shifting[X] {
  def <<(x: Long): X
  def >>(x: Long): X
  def >>>(x: Long): X
  def unary_~ : X
}
// `Promoted` is what arithmetic makes of `Self`.
@template @include(Arithmetic, Double, Double) @include(Comparing, Promoted) @include(Comparing, Double)
trait AnyNumber[Self, Promoted] {
  def +(x: String): String
  def unary_- : Promoted
  def abs: Self
  def max(that: Self): Self
  def min(that: Self): Self
  def compare(that: Self): Int
  def toByte: Byte
  def toShort: Short
  def toChar: Char
  def toInt: Int
  def toLong: Long
  def toFloat: Float
  def toDouble: Double
}
@template @include(Arithmetic, Int, Int) @include(Arithmetic, Long, Long) @include(Arithmetic, Float, Float)
@include(AnyNumber, Self, Int) @include(Bits, Int) @include(Bits, Long) @include(Shifting, Int)
trait SmallNumber[Self] {}
@template trait Extremes[X] {
  val MinValue: X
  val MaxValue: X
}

@include(SmallNumber, Byte) final abstract class Byte extends AnyVal
@include(SmallNumber, Short) final abstract class Short extends AnyVal
@include(SmallNumber, Char) final abstract class Char extends AnyVal {
  def isDigit: Boolean
  def isLetter: Boolean
  def isLetterOrDigit: Boolean
  def isLower: Boolean
  def isUpper: Boolean
  def isWhitespace: Boolean
  def toLower: Char
  def toUpper: Char
  def to(end: Char): IndexedSeq[Char]
}
@include(SmallNumber, Int) final abstract class Int extends AnyVal {
  def to(end: Int, step: Int = 1): Range
  def until(end: Int, step: Int = 1): Range
}
@include(Arithmetic, Long, Long) @include(Arithmetic, Float, Float) @include(AnyNumber, Long, Long)
@include(Bits, Long) @include(Shifting, Long)
final abstract class Long extends AnyVal {
  def to(end: Long): IndexedSeq[Long]
  def until(end: Long): IndexedSeq[Long]
}
@include(Arithmetic, Float, Float) @include(AnyNumber, Float, Float)
final abstract class Float extends AnyVal { def round: Int }
@include(AnyNumber, Double, Double) final abstract class Double extends AnyVal {
  def ceil: Double
  def floor: Double
  def round: Long
}
@include(Extremes, Int) object Int
@include(Extremes, Long) object Long
@include(Extremes, Double) object Double {
  val NaN: Double
  val NegativeInfinity: Double
  val PositiveInfinity: Double
}
abstract class Number extends Serializable {
  abstract def intValue(): Int
  abstract def doubleValue(): Double
}

@template trait Extremal[X] {
  def abs(x: X): X
  def max(x: X, y: X): X
  def min(x: X, y: X): X
}
@template @include(Extremal, Int) @include(Extremal, Long) @include(Extremal, Float) @include(Extremal, X)
trait Mathematics[X] {
  val E: Double
  def atan2(y: Double, x: Double): Double
  def ceil(x: Double): Double
  def cos(x: Double): Double
  def exp(x: Double): Double
  def floor(x: Double): Double
  def hypot(x: Double, y: Double): Double
  def log(x: Double): Double
  def pow(x: Double, y: Double): Double
  def round(x: Float): Int
  def round(x: Double): Long
  def sin(x: Double): Double
  def sqrt(x: Double): Double
  def tan(x: Double): Double
}
@include(Mathematics, Double) object math {
  val Pi: Double
  def random: Double
}
@include(Mathematics, Double) object Math {
  val PI: Double
  def random(): Double
}
