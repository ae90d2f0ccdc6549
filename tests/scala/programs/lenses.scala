case class Lens[S, A](get: S => A, set: (S, A) => S) {
  def modify(f: A => A): S => S = s => set(s, f(get(s)))

  def andThen[B](inner: Lens[A, B]) = Lens[S, B](get andThen inner.get, (s, b) => modify(inner.set(_, b))(s))

  def :=(value: A) = modify(_ => value)
}

object Lens {
  def first[A, B]: Lens[(A, B), A] = Lens(_._1, (pair, a) => (a, pair._2))

  def at[K, V](key: K): Lens[Map[K, V], Option[V]] = Lens(_.get(key), {
    case (map, Some(value)) => map + (key -> value)
    case (map, None) => map - key
  })
}

case class Address(street: String, position: (Double, Double))
case class Person(name: String, address: Address, skills: Map[String, Int])

object Updates {
  val home = Lens[Person, Address](_.address, (p, a) => p.copy(address = a))
  val skills: Lens[Person, Map[String, Int]] = Lens(_.skills, (p, s) => p.copy(skills = s))
  val road = Lens((a: Address) => a.street, (a: Address, s: String) => a.copy(street = s))
  val position = Lens[Address, (Double, Double)](_.position, (a, p) => Address(a.street, p))

  def skill(name: String) = skills andThen Lens.at(name)

  val changes = List(
    (home andThen road).modify(_.toUpperCase),
    home.andThen(position).andThen(Lens.first[Double, Double]) := 52,
    skill("chess").modify(_.map(_ + 1).orElse(Some(1))),
    skill("golf") := None
  )
  val before = Person("Uma", Address("Mill Lane", (0, 0)), Map())
  val after = changes.foldLeft(before)((person, change) => change(person))
}
