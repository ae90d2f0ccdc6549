// run: check
class Pet
class Cat extends Pet
class Dog extends Pet
abstract class Home {
  val cat: Cat
  val dog: Dog
  val quiet: Boolean
  def alone[T](one: T): List[T]
  val pets = if (quiet) alone(cat) else alone(dog)
  val ages: List[Int] = pets
}
