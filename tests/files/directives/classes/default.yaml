classes:
  default:
    - {class: Num, types: [Int, Integer, Float, Double]}
    - {class: Show, types: [String, Bool, Int]}
    - {class: Show, for: [a], types: [Char], message: "an empty list is shown as a list of ${type}"}
