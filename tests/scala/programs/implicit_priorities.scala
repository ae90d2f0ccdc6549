trait Describe[A] {
  def describe(value: A): String
}

trait FallbackDescriptions {
  implicit def anything[A]: Describe[A] = new Describe[A] {
    def describe(value: A) = "something like " + value
  }
}

object Describe extends FallbackDescriptions {
  implicit val integer: Describe[Int] = new Describe[Int] {
    def describe(value: Int) = if (value % 2 == 0) "an even number" else "an odd number"
  }

  implicit def list[A](implicit inner: Describe[A]): Describe[List[A]] = new Describe[List[A]] {
    def describe(value: List[A]) = value.headOption.fold("an empty list")("a list from " + inner.describe(_))
  }
}

class Tone(val suffix: String)
class LoudTone extends Tone("!")

object Descriptions {
  implicit val plain: Tone = new Tone(".")
  implicit val loud: LoudTone = new LoudTone

  def say[A](value: A)(implicit d: Describe[A], tone: Tone) = d.describe(value) + tone.suffix

  val number = say(4)
  val fraction = say(2.5)
  val nested = say(List(List(1), Nil))

  def terse(n: Int) = {
    implicit val digits: Describe[Int] = new Describe[Int] {
      override def describe(value: Int) = value.toString
    }
    say(List(n))
  }
}
