class Fifo[+A](front: List[A], back: List[A]) {
  def isEmpty = front.isEmpty && back.isEmpty

  def size = front.length + back.length

  def enqueue[B >: A](item: B) = new Fifo(front, item :: back)

  def dequeue: Option[(A, Fifo[A])] = (front, back) match {
    case (Nil, Nil) => None
    case (Nil, _) => new Fifo(back.reverse, Nil).dequeue
    case (x :: rest, _) => Some((x, new Fifo(rest, back)))
  }

  def toList = front ++ back.reverse

  override def toString = toList.mkString("Fifo(", ", ", ")")
}

object Fifo {
  val empty = new Fifo[Nothing](Nil, Nil)

  def of[A](items: A*) = items.foldLeft[Fifo[A]](empty)(_ enqueue _)
}

case class Job(name: String, remaining: Int)

object RoundRobin {
  def run(queue: Fifo[Job], slice: Int, clock: Int = 0): List[(String, Int)] = queue.dequeue match {
    case None => Nil
    case Some((job, rest)) if job.remaining <= slice =>
      val end = clock + job.remaining
      (job.name, end) :: run(rest, slice, end)
    case Some((job, rest)) =>
      run(rest.enqueue(job.copy(remaining = job.remaining - slice)), slice, clock + slice)
  }

  val finished = run(Fifo.of(Job("build", 7), Job("lint", 2)), slice = 3).toMap
}
