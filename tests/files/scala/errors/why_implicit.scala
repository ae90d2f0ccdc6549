// run: why :5:16
case class Pupil(age: Int)
object Lesson {
  val pupils = List(Pupil(7))
  val ranked = pupils.sorted
}

// > why_implicit.scala:5:16:
// >   5 |   val ranked = pupils.sorted
// >     |                ^^^^^^^^^^^^^
// >   `pupils.sorted` has type [B >: Pupil](implicit ord: Ordering[B])List[Pupil]
// >   `Pupil` because `Pupil(7)` has type `Pupil` (4:21)
// >   4 |   val pupils = List(Pupil(7))
// >     |                     --------
// >     via 5:16: `pupils` has type `List[Pupil]`
// >     via 4:7: `pupils` has no written type, and gets `List[Pupil]` from its definition
// >     via 4:16: `List(Pupil(7))` has type `List[Pupil]`
// >     via 4:16: `A` of `List` is inferred as `Pupil`
// >
// >   `pupils.sorted` needs an implicit Ordering[Pupil]
// >                                              ~~~~~
// >   `Pupil` is needed because `Pupil(7)` has type `Pupil` (4:21)
// >   4 |   val pupils = List(Pupil(7))
// >     |                     --------
// >     via 5:23: `sorted` takes `Ordering[Pupil]` for `ord`
// >     via 5:16: `B` of `sorted` is inferred as `Pupil`
// >     via 5:16: `pupils` has type `List[Pupil]`
// >     via 4:7: `pupils` has no written type, and gets `List[Pupil]` from its definition
// >     via 4:16: `List(Pupil(7))` has type `List[Pupil]`
// >     via 4:16: `A` of `List` is inferred as `Pupil`
// > exit 1
