// The signatures that every Scala file sees. A member without a body is concrete here unless it says
// `abstract`, and of several methods with one name the first that fits is taken. docs/architecture.md
// explains the annotations.

abstract class Any {
  final def ==(that: Any): Boolean
  final def !=(that: Any): Boolean
  def equals(that: Any): Boolean
  def hashCode(): Int
  def toString(): String
  final def isInstanceOf[T]: Boolean
  final def asInstanceOf[T]: T
}
@vague abstract class AnyVal extends Any
@vague class AnyRef extends Any {
  final def eq(that: AnyRef): Boolean
  final def ne(that: AnyRef): Boolean
}
final abstract class Null
@vague trait Product
@vague trait Serializable
final abstract class Unit extends AnyVal
final abstract class Boolean extends AnyVal {
  def unary_! : Boolean
  def &&(x: Boolean): Boolean
  def ||(x: Boolean): Boolean
  def &(x: Boolean): Boolean
  def |(x: Boolean): Boolean
  def ^(x: Boolean): Boolean
}

@extension final class AnyOps[A] {
  def ->[B](y: B): (A, B)
  def +(other: String): String
}

trait Function0[+R] { abstract def apply(): R }
trait Function1[-T1, +R] {
  abstract def apply(v1: T1): R
  def andThen[A](g: R => A): T1 => A
  def compose[A](g: A => T1): A => R
}
trait Function2[-T1, -T2, +R] {
  abstract def apply(v1: T1, v2: T2): R
  def curried: T1 => T2 => R
  def tupled: ((T1, T2)) => R
}
trait Function3[-T1, -T2, -T3, +R] {
  abstract def apply(v1: T1, v2: T2, v3: T3): R
  def curried: T1 => T2 => T3 => R
  def tupled: ((T1, T2, T3)) => R
}
trait PartialFunction[-A, +B] extends (A => B) {
  abstract def isDefinedAt(x: A): Boolean
  def orElse[A1 <: A, B1 >: B](that: PartialFunction[A1, B1]): PartialFunction[A1, B1]
  def lift: A => Option[B]
}
case class Tuple2[+T1, +T2](_1: T1, _2: T2) { def swap: (T2, T1) }
case class Tuple3[+T1, +T2, +T3](_1: T1, _2: T2, _3: T3)
abstract class <:<[-From, +To] extends (From => To) { def apply(v1: From): To }
abstract class =:=[From, To] extends (From => To) { def apply(v1: From): To }
object =:= { implicit def tpEquals[A]: A =:= A }

trait App { def args: Array[String] }

class Throwable(message: String = null, cause: Throwable = null) extends Serializable {
  def getMessage(): String
  def getCause(): Throwable
  def printStackTrace(): Unit
}
class Exception(message: String = null, cause: Throwable = null) extends Throwable
class RuntimeException(message: String = null, cause: Throwable = null) extends Exception
class ArithmeticException(message: String = null) extends RuntimeException
class ClassCastException(message: String = null) extends RuntimeException
class IllegalArgumentException(message: String = null) extends RuntimeException
class IllegalStateException(message: String = null) extends RuntimeException
class IndexOutOfBoundsException(message: String = null) extends RuntimeException
class NoSuchElementException(message: String = null) extends RuntimeException
class NullPointerException(message: String = null) extends RuntimeException
class NumberFormatException(message: String = null) extends IllegalArgumentException
class UnsupportedOperationException(message: String = null) extends RuntimeException

object sys { def error(message: String): Nothing }

object Predef {
  def ??? : Nothing
  def println(): Unit
  def println(x: Any): Unit
  def print(x: Any): Unit
  def printf(text: String, xs: Any*): Unit
  def identity[A](x: A): A
  def implicitly[T](implicit e: T): T
  def assert(assertion: Boolean, message: Any = null): Unit
  def assume(assumption: Boolean, message: Any = null): Unit
  def require(requirement: Boolean, message: Any = null): Unit
  implicit def $conforms[A]: A <:< A

  // What statements and strings with `$` are made of.
  def `while`(condition: Boolean, body: Unit): Unit
  def `throw`(exception: Throwable): Nothing
  def `finally`[A](value: A, cleanup: Unit): A
  def $(parts: Any*): String
}
