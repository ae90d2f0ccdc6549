@converts(Iterable[A])
abstract class Option[+A] extends Product with Serializable with GenTraversableOnce[A] {
  def collect[B](pf: PartialFunction[A, B]): Option[B]
  def contains[A1 >: A](elem: A1): Boolean
  def exists(p: A => Boolean): Boolean
  def filter(p: A => Boolean): Option[A]
  def filterNot(p: A => Boolean): Option[A]
  def flatMap[B](f: A => Option[B]): Option[B]
  def flatten[B](implicit ev: A <:< Option[B]): Option[B]
  def fold[B](ifEmpty: => B)(f: A => B): B
  def foldLeft[B](z: B)(op: (B, A) => B): B
  def forall(p: A => Boolean): Boolean
  def foreach[U](f: A => U): Unit
  def get: A
  def getOrElse[B >: A](default: => B): B
  def head: A
  def isDefined: Boolean
  def isEmpty: Boolean
  def map[B](f: A => B): Option[B]
  def mkString: String
  def nonEmpty: Boolean
  def orElse[B >: A](alternative: => Option[B]): Option[B]
  def size: Int
  def toLeft[X](right: => X): Either[A, X]
  def toList: List[A]
  def toRight[X](left: => X): Either[X, A]
  def toSeq: Seq[A]
  def withFilter(p: A => Boolean): Option[A]
}
object Option {
  def apply[A](x: A): Option[A]
  def empty[A]: Option[A]
}
@converts(Iterable[A]) final case class Some[+A](x: A) extends Option[A]
@converts(Iterable[Nothing]) case object None extends Option[Nothing]

// As in Scala 2.11, it favours neither side.
abstract class Either[+A, +B] {
  def fold[X](fa: A => X, fb: B => X): X
  def isLeft: Boolean
  def isRight: Boolean
  def left: LeftProjection[A, B]
  def right: RightProjection[A, B]
  def swap: Either[B, A]
}
object Either { def cond[A, B](test: Boolean, right: => B, left: => A): Either[A, B] }
final case class Left[+A, +B](a: A) extends Either[A, B]
final case class Right[+A, +B](b: B) extends Either[A, B]

@template trait Projection[X] {
  def exists(f: X => Boolean): Boolean
  def forall(f: X => Boolean): Boolean
  def foreach[U](f: X => U): Any
  def get: X
  def getOrElse[Y >: X](or: => Y): Y
  def toOption: Option[X]
  def toSeq: Seq[X]
}
@include(Projection, A) final abstract class LeftProjection[+A, +B] {
  def flatMap[BB >: B, X](f: A => Either[X, BB]): Either[X, BB]
  def map[X](f: A => X): Either[X, B] with Product with Serializable
}
@include(Projection, B) final abstract class RightProjection[+A, +B] {
  def flatMap[AA >: A, Y](f: B => Either[AA, Y]): Either[AA, Y]
  def map[Y](f: B => Y): Either[A, Y] with Product with Serializable
}
