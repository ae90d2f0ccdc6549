add_subdirectory(haskell)
add_subdirectory(ocaml)
add_subdirectory(constraints)
add_subdirectory(calculus)
