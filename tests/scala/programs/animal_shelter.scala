abstract class Animal(val name: String, val weight: Double) {
  def sound: String
}
class Dog(name: String, weight: Double) extends Animal(name, weight) {
  def sound = "woof"
  def fetch(thing: String) = s"$name brings the $thing"
}
class Cat(name: String) extends Animal(name, 4) {
  val sound = "meow"
}

trait Vet[-A] {
  def examine(patient: A): String
}

class Pen[+A <: Animal](val residents: List[A]) {
  def admit[B >: A <: Animal](animal: B) = new Pen(animal :: residents)
  def heaviest = residents.maxBy(_.weight)
  def visit(vet: Vet[A]) = residents.map(vet.examine)
}

object Shelter {
  def lighter[A <: Animal](a: A, b: A) = if (a.weight <= b.weight) a else b

  def chorus(pen: Pen[Animal]) = pen.residents.map(_.sound).distinct.mkString(" ")

  val generalist = new Vet[Animal] {
    def examine(patient: Animal) = patient.name + " weighs " + patient.weight
  }

  val dogs = new Pen(List(new Dog("Rex", 30), new Dog("Pip", 6.5)))
  val everyone = dogs.admit(new Cat("Mog"))
  val game = lighter(dogs.heaviest, new Dog("Ada", 12)).fetch("ball")
  val notes = dogs.visit(generalist) ++ everyone.visit(generalist)
  val noise = chorus(dogs) + chorus(everyone)
  val cats = everyone.residents.collect { case cat: Cat => cat }
}
