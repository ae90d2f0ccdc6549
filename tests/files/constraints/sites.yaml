# run: solve
version: 1
files:
  - {path: area.calc, text: "area(width, \"tall\")\n"}
reasons:
  measure: {headline: "the {position} argument of {function} is no measure", actual: "{it} is", expected: but a measure is}
sites:
  call: {kind: application, span: [1, 1, 1, 20], children: [area, width, height]}
  area: {kind: variable, role: function, span: [1, 1, 1, 5]}
  width: {kind: variable, role: argument, span: [1, 6, 1, 11]}
  height: {kind: literal, role: argument, span: [1, 13, 1, 19]}
constraints:
  node:
    - {equal: f == Metres -> Metres -> Area, site: area, reason: instance}
    - node: [{equal: Text == h, site: height, reason: literal}]
      with: [{equal: h == q, site: height, reason: measure, as: from-parent}]
  with: [{equal: f == p -> q -> r, site: call, reason: application}]

# > area.calc:1:13: error: the second argument of `area` is no measure [type-mismatch]
# >   1 | area(width, "tall")
# >     |             ^^^^^^
# >   `"tall"` is       Text
# >   but a measure is  Metres
# >   note: `Metres` is needed because of `area` (1:1)
# >   1 | area(width, "tall")
# >     | ----
# > exit 1
