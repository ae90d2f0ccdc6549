trait Listener[-E] {
  def receive(event: E): Unit
}

class Channel[E] {
  private var listeners: List[Listener[E]] = Nil

  def attach(listener: Listener[E]): () => Unit = {
    listeners = listeners :+ listener
    () => listeners = listeners.filterNot(_ eq listener)
  }

  def foreach(action: E => Unit) = attach(new Listener[E] {
    def receive(event: E) = action(event)
  })

  def publish(events: E*) = for (e <- events; l <- listeners) l.receive(e)

  def collect[F](pick: E => Option[F]) = {
    val out = new Channel[F]
    foreach(e => pick(e).foreach(out.publish(_)))
    out
  }

  def scan[S](start: S)(f: (S, E) => S) = {
    var state = start
    collect { e =>
      state = f(state, e)
      Some(state)
    }
  }
}

sealed trait Input
case class Click(x: Int, y: Int) extends Input
case class Key(char: Char) extends Input

object Console extends Listener[Any] {
  def receive(event: Any) = println("saw " + event)
}

object Window {
  def main(args: Array[String]): Unit = {
    val inputs = new Channel[Input]
    val detach = inputs.attach(Console)
    val keys = inputs.collect {
      case Key(c) if c.isLetter => Some(c.toUpper)
      case _ => None
    }
    keys.scan("")(_ + _).foreach(text => println(text.reverse))
    inputs.publish(Key('h'), Click(3, 4), Key('i'))
    detach()
  }
}
