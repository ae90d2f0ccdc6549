classes:
  invariants:
    - {holds: "(a -> b) not in Eq", message: functions cannot be compared}
    - {holds: "Integral ∩ Fractional = {}", message: no number is both}
    - {holds: "Integral = {Int, Integer}", message: only Int and Integer are whole numbers}
    - {holds: "Monad <= {Maybe, [], IO}", message: "${type} is no monad in this course"}
    - {holds: Read = Show}
    - {holds: "Bounded - (Enum | Ord) <= {}"}
    - {holds: Int in Num}
