# Builds against an installed Cairn, or against one that the enclosing project has made available.
cmake_minimum_required(VERSION 3.22)
project(cairn_examples LANGUAGES CXX)

if(NOT TARGET cairn::cairn)
  find_package(cairn REQUIRED)
endif()

add_executable(tiny tiny/collector.cpp tiny/syntax.cpp)
target_link_libraries(tiny PRIVATE cairn::cairn)
add_executable(local_tiny tiny/local.cpp tiny/syntax.cpp)
target_link_libraries(local_tiny PRIVATE cairn::cairn)

foreach(extension walk solver heuristic constraint_kind)
  add_executable(example_${extension} extensions/${extension}.cpp)
  target_link_libraries(example_${extension} PRIVATE cairn::cairn)
endforeach()

# Runs the command after `expected`, whose output must match that regular expression.
enable_testing()
function(example_test name expected)
  add_test(NAME "example: ${name}" COMMAND ${ARGN} WORKING_DIRECTORY ${CMAKE_CURRENT_SOURCE_DIR})
  set_tests_properties("example: ${name}" PROPERTIES PASS_REGULAR_EXPRESSION "${expected}")
endfunction()

example_test("tiny's types" "^squares :: .Int.\nmap :: .a -> b. -> .a. -> .b.\nsame :: Int\n$" tiny check --types tiny/good.tiny)
example_test("tiny's errors" "^tiny/bad.tiny:1:35: error: this branch" tiny check tiny/bad.tiny)
example_test("tiny, symmetric" "^tiny/bad.tiny:1:18: error: two parts" tiny check --solver greedy --order symmetric tiny/bad.tiny)
example_test("tiny, reversed, as JSON" "\"column\":35.*\"actual\":\"Bool\"" tiny check --solver typegraph --reverse --format json tiny/bad.tiny)
example_test("a walk" "Branches.hs:1:26: error: this branch" example_walk check --solver greedy --order deepest-first extensions/Branches.hs)
example_test("a solver" "Greet.hs:4:22: error: the second argument" example_solver check --solver trusted-first Greet.hs)
example_test("a heuristic" "Branches.hs:1:26: .*hint: a literal is easy" example_heuristic check --heuristics literals,number extensions/Branches.hs)
example_test("a kind of constraint" "^Text holds Char\n.Bool. holds Bool\nInt: this cannot be indexed" example_constraint_kind)
example_test("tiny with directives" "^tiny/lists.tiny:1:27: error: add 1 .head xs. is no list of Int" tiny check --directives tiny/lists.yaml tiny/lists.tiny)
example_test("tiny under local inference" "^total: Int\n.*folds.tiny:2:48: error: .*nothing bounds .A.*hint: .nil. as a start" local_tiny check --types tiny/folds.tiny)
