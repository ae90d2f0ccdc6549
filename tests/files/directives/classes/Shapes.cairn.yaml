classes:
  close:
    - {class: Similar, message: only Int is similar}
    - {class: Solid, message: only Int and Char are solid}
    - {class: Limited}
    - {class: Countable}
    - {class: Empty, message: nothing is empty}
  disjoint: [{classes: [Small, Round], message: nothing small is round}]
  invariants: [{holds: "Egglayer & Mammal <= {Platypus}", message: only the platypus is both}]
