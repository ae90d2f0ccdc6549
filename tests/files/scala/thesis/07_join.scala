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

// > 07_join.scala:11:25: error: the value of `ages` has the wrong type [type-mismatch]
// >   11 |   val ages: List[Int] = pets
// >      |                         ^^^^
// >   found     List[Pet]
// >   required  List[Int]
// >                  ~~~
// >   note: `Pet` is found because it is what the branches have in common, and for one of them the type `Cat` is written here (6:12)
// >    6 |   val cat: Cat
// >      |            ---
// >   note: `Pet` is found because it is what the branches have in common, and for one of them the type `Dog` is written here (7:12)
// >    7 |   val dog: Dog
// >      |            ---
// >   note: `Int` is required because the type `Int` is written here (11:18)
// >   11 |   val ages: List[Int] = pets
// >      |                  ---
// > exit 1
