# run: solve --types
- {label: narrow, equal: word == Int, when: NARROW}
- when: "!NARROW || PACKED"
  node:
    - {label: wide, equal: word == Long}

# > word :: NARROW<Int, Long>
# >
# > conditions.yaml:5:7: error: `wide` cannot hold: its types do not match [type-mismatch]
# >   5 |     - {label: wide, equal: word == Long}
# >     |       ^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^
# >   the left side is       Int
# >   but the right side is  Long
# >   when: NARROW && PACKED (shown with only NARROW, PACKED)
# >   note: `Int` comes from `narrow` (2:3)
# >   2 | - {label: narrow, equal: word == Int, when: NARROW}
# >     |   -------------------------------------------------
# > exit 1
