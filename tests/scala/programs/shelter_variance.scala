// Exercise sheet 6: traits, variance and bounds
object AnimalShelter {
  abstract class Animal(val name: String, var weight: Double) {
    protected def sound: String
    def describe: String = name + " says " + sound
  }

  trait Chipped extends Animal {
    def chip: Int = name.hashCode.abs % 1000
    override def describe = super.describe + s" [#$chip]"
  }
  trait Shy extends Animal {
    override def describe = super.describe.toLowerCase
  }

  class Cat(n: String, val indoor: Boolean = true) extends Animal(n, 4) {
    protected def sound = "Meow"
  }
  class Dog(n: String, kg: Double) extends Animal(n, kg) with Chipped {
    protected def sound = if (weight > 20) "WOOF" else "Yap"
  }
  class Puppy(n: String) extends Dog(n, 2.5) with Shy

  trait Carer[-A] {
    def tend(patient: A): String
    def alongside[B <: A](other: Carer[B]): Carer[B] = new Team[B](List(this, other))
  }
  class Team[-A](members: List[Carer[A]]) extends Carer[A] {
    def tend(patient: A) = members.map(_ tend patient).mkString(" and ")
  }
  object Feeder extends Carer[Animal] {
    def tend(a: Animal) = { a.weight += 0.1; "fed " + a.name }
  }
  object Walker extends Carer[Dog] {
    def tend(d: Dog) = s"walked number ${d.chip}"
  }

  class Pen[+A <: Animal](val residents: List[A]) {
    def admit[B >: A <: Animal](newcomer: B): Pen[B] = new Pen(newcomer :: residents)
    def round(carer: Carer[A]): List[String] = residents map carer.tend
    def heaviest: Option[A] = residents.sortWith(_.weight > _.weight).headOption
  }

  def fee(a: Animal) = a match {
    case _: Puppy => 120
    case d: Dog if d.weight > 30 => 60.5
    case c: Cat if !c.indoor => 25
    case _ => 50
  }

  def main(args: Array[String]): Unit = {
    val puppies = new Pen(List(new Puppy("Bit")))
    val dogs = puppies admit new Dog("Rex", 32)
    val everyone = dogs.admit(new Cat("Tom", indoor = false))
    dogs.round(Feeder alongside Walker).foreach(println)
    println(everyone.heaviest.map(_.describe).getOrElse("nobody home"))
    val chips = everyone.residents collect { case c: Chipped => c.chip }
    println(chips.length + " chipped, fees " + everyone.residents.map(fee).sum)
  }
}
