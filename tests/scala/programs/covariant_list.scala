sealed trait Chain[+A] {
  def isEmpty: Boolean

  def prepend[B >: A](item: B): Chain[B] = Link(item, this)

  def foldRight[B](zero: B)(f: (A, B) => B): B = this match {
    case End => zero
    case Link(h, t) => f(h, t.foldRight(zero)(f))
  }

  def append[B >: A](other: Chain[B]): Chain[B] = foldRight(other)((a, rest) => Link(a, rest))

  def map[B](f: A => B): Chain[B] = foldRight(Chain.empty[B])((a, rest) => rest.prepend(f(a)))

  def flatMap[B](f: A => Chain[B]): Chain[B] = foldRight(End: Chain[B])(f(_) append _)

  def toList = foldRight(List.empty[A])(_ :: _)
}

case object End extends Chain[Nothing] {
  def isEmpty = true
}

case class Link[+A](head: A, tail: Chain[A]) extends Chain[A] {
  def isEmpty = false
}

object Chain {
  def empty[A]: Chain[A] = End

  def apply[A](items: A*): Chain[A] = if (items.isEmpty) End else Link(items.head, apply(items.tail: _*))
}

object ChainDemo {
  val numbers = Chain(1, 2, 3)
  val pairs = for (n <- numbers; c <- Chain('a', 'b')) yield (n, c)
  val mixed = numbers.prepend("zero")
  val total = pairs.map(_._1).toList.sum
}
