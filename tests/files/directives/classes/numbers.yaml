classes:
  never:
    - {instance: Eq (a -> b), message: functions cannot be compared}
    - {instance: Num Bool, message: truth values are no numbers}
    - {instance: Num (a -> b)}
    - {instance: Show (Int -> a), message: first}
    - {instance: Show (b -> Bool), message: second}
    - {instance: Show (Int -> Bool), message: third}
  close:
    - {class: Integral, message: "${type} is not a whole number"}
    - class: Ord
      message: |
        ${expr.text} at ${expr.range} has the type ${expr.gentype}
        It needs ${errorpredicate}, and ${typeclass} is closed at ${directive.range}.
  disjoint:
    - classes: [Integral, Fractional]
      message: "${other.text} needs ${other.predicate} and ${expr.text} needs ${predicate}, but no number is both"
