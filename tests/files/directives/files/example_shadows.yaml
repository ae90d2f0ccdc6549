# run: directives check --with Shadowed.hs
examples:
  - {program: "p = twice 'a'", says: the first argument of `twice`}

# > example_shadows.yaml: ok: 0 directives, 1 example
# > exit 0
