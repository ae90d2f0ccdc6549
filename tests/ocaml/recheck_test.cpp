#include <array>

#include "cairn/heuristics/heuristics.hpp"
#include "cairn/solvers/solvers.hpp"
#include "support/property.hpp"
#include "support/run.hpp"

namespace cairn::test {
namespace {

const std::string program = R"(type shape = Dot | Line of int
let twice x = x + x
let four y = twice (twice y)
let size = function Dot -> 0 | Line n -> four n
let label shape = Printf.sprintf "%d" (size shape)
let banner = label Dot ^ "!"
let rec ping n = n = 0 || pong (n - 1)
and pong n = n > 0 && ping (n - 1)
let broken = not 'x'
let left, right = (banner, broken)
let cell = ref []
let store () = cell := [1.5]
let unit_size = 1
module Inner = struct let scaled = 3 * unit_size end
let twice s = s ^ s;;
print_string (twice left);;
let spare = 'z'
)";

/// With heuristics that blame only the definition that fails. Others may choose one that a recheck leaves
/// alone.
Checked check_locally(std::string text) {
  return check_text({"test.ml", {{Orders()["w"], auto_solver(Heuristics()["helium"])}}}, std::move(text));
}

/// A recheck's notes stop at the names of definitions that it did not redo.
std::string without_notes(std::vector<Diagnostic> diagnostics, const Workspace& workspace) {
  for (Diagnostic& diagnostic : diagnostics) diagnostic.related.clear();
  return messages(diagnostics, workspace);
}

std::string full_check(const Edit& edit) {
  const Checked fresh = check_locally(apply_edits(program, {&edit, 1}));
  return without_notes(fresh.program->diagnostics(), *fresh.workspace);
}

}  // namespace

TEST_CASE("an edit of OCaml is checked by redoing one item, and its users only if its type changed") {
  constexpr std::size_t all = 16;
  const auto [before, after, items] = GENERATE_COPY(table<std::string, const char*, std::size_t>({
      {"x + x", "2 * x", 1},
      {"'z'", "unknown", 1},
      {"twice left", "twice 1", 1},
      {"s ^ s", "s + s", 2},
      {"not 'x'", "not true", 2},
      {"1.5", "true", all},
      {"of int", "of bool", all},
  }));
  const Checked checked = check_locally(program);
  const auto begin = static_cast<std::uint32_t>(program.find(before));
  const Edit edit{{FileId(0), begin, begin + static_cast<std::uint32_t>(before.size())}, after};
  const Recheck recheck = checked.program->recheck({&edit, 1});
  INFO(before);
  CHECK(recheck.declarations_checked == items);
  CHECK(without_notes(recheck.diagnostics, *checked.workspace) == full_check(edit));
}

TEST_CASE("rechecking any edit of OCaml gives what a full check gives, and leaves the program as it was") {
  const Checked checked = check_locally(program);
  const Problem& problem = *checked.program->problem();
  const std::string untouched = messages(checked.program->diagnostics(), *checked.workspace);
  int partial = 0;
  check_property(1000, [&] {
    constexpr std::array pieces{
        "true",   "1",      "2.5",           "twice", "four", "banner", "left",
        "ping",   "broken", "spare",         "cell",  "x",    "[]",     "Dot",
        "ref []", "\"%s\"", "Printf.printf", "(",     "(*",   "1;",     "1 let extra = 2",
        "1 in 2", ""};
    const Edit edit{problem.sites[SiteId(pick(problem.sites.size()))].span, pieces[pick(pieces.size())]};
    RC_LOG() << apply_edits(program, {&edit, 1});
    const Recheck recheck = checked.program->recheck({&edit, 1});
    RC_ASSERT(without_notes(recheck.diagnostics, *checked.workspace) == full_check(edit));
    partial += recheck.declarations_checked > 0 && recheck.declarations_checked < 8 ? 1 : 0;
  });
  CHECK(partial >= 250);
  CHECK(messages(checked.program->recheck({}).diagnostics, *checked.workspace) == untouched);
}

}  // namespace cairn::test
