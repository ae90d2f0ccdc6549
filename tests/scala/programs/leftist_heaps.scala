/** A persistent priority queue, after Okasaki. */
object LeftistHeaps {
  sealed abstract class Heap[+A] {
    def rank: Int
    def isEmpty: Boolean = rank == 0

    def merge[B >: A](that: Heap[B])(implicit ord: Ordering[B]): Heap[B] = (this, that) match {
      case (Empty, h) => h
      case (h, Empty) => h
      case (Node(x, l, r), Node(y, _, _)) if ord.lteq(x, y) => Heap.balance(x, l, r merge that)
      case (_, Node(y, l, r)) => Heap.balance(y, l, merge(r))
    }

    def +[B >: A: Ordering](elem: B): Heap[B] = merge(Node(elem, Empty, Empty))

    def fold[Z](zero: Z)(f: (Z, A) => Z): Z = this match {
      case Empty => zero
      case Node(x, l, r) => r.fold(l.fold(f(zero, x))(f))(f)
    }

    final def size = fold(0)((n, _) => n + 1)
    def top: A
  }

  case object Empty extends Heap[Nothing] {
    val rank = 0
    def top = throw new NoSuchElementException("top of empty heap")
  }

  case class Node[+A](top: A, left: Heap[A], right: Heap[A]) extends Heap[A] {
    val rank: Int = right.rank + 1
  }

  object Heap {
    def empty[A]: Heap[A] = Empty
    def apply[A: Ordering](xs: A*): Heap[A] = xs.foldLeft(empty[A])(_ + _)

    def balance[A](x: A, a: Heap[A], b: Heap[A]): Heap[A] =
      if (a.rank >= b.rank) Node(x, a, b) else Node(x, b, a)

    def drain[A: Ordering](h: Heap[A], acc: Vector[A]): Vector[A] = h match {
      case Node(x, l, r) => drain(l merge r, acc :+ x)
      case Empty => acc
    }
  }

  def heapSort[A: Ordering](xs: Seq[A]) = Heap.drain(Heap(xs: _*), Vector.empty[A])

  case class Patient(name: String, severity: Int, arrived: Long)

  def main(args: Array[String]): Unit = {
    implicit val triage: Ordering[Patient] = Ordering.by((p: Patient) => (-p.severity, p.arrived))
    var waiting = Heap(Patient("Kim", 2, 900), Patient("Lou", 5, 915))
    waiting += Patient("Max", 5, 910)
    println(waiting.top.name + " is first of " + waiting.size)
    println(heapSort(List(3.5, 1, 2)))
    println(heapSort(10 to 1 by -3)(Ordering[Int].reverse).last)
  }
}
