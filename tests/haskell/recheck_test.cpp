#include <array>

#include "cairn/framework/errors.hpp"
#include "support/property.hpp"
#include "support/run.hpp"

namespace cairn::test {
namespace {

const std::string program = R"(module Test where
data Shape = Dot | Line Int
class Sized a where
  size :: a -> Int
instance Sized Shape where
  size Dot = 0
  size (Line n) = twice n
twice x = x + x
four y = twice (twice y)
label :: Shape -> String
label shape = show (size shape)
banner = label Dot ++ "!"
limit = 10
under k = length k < limit
ping n = n == 0 || pong (n - 1)
pong n = n > 0 && ping (n - 1)
broken = not 'x'
(left, right) = (banner, four 1.5)
spare = 'z'
)";

/// Without a reviewer, under which any type error needs a full check.
Checked check_locally(std::string text) {
  Request request{"Test.hs"};
  request.options.engine.reviewer = nullptr;
  return check_text(request, std::move(text));
}

Edit replacing(const Checked& checked, std::string_view before, std::string after) {
  const auto begin = static_cast<std::uint32_t>(program.find(before));
  return {{checked.program->problem()->sites[SiteId(0)].span.file, begin,
           begin + static_cast<std::uint32_t>(before.size())},
          std::move(after)};
}

/// A recheck's notes stop at the names of declarations that it did not redo.
std::string without_notes(std::vector<Diagnostic> diagnostics, const Workspace& workspace) {
  for (Diagnostic& diagnostic : diagnostics) diagnostic.related.clear();
  return messages(diagnostics, workspace);
}

std::string full_check(const Edit& edit) {
  const Checked fresh = check_locally(apply_edits(program, {&edit, 1}));
  return without_notes(fresh.program->diagnostics(), *fresh.workspace);
}

}  // namespace

TEST_CASE("an edit is checked by redoing one declaration, and its users only if its type changed") {
  const auto [before, after, declarations] = GENERATE(table<const char*, const char*, std::size_t>({
      {"not 'x'", "not True", 1},
      {"x + x", "2 * x", 1},
      {"show (size shape)", "size shape", 1},
      {"twice n", "twice True", 1},
      {"'z'", "unknown", 1},
      {"\"!\"", "'!'", 2},
      {"Shape -> String", "Shape -> Int", 3},
      {"n > 0", "not n", 2},
      {"length k", "0.5", 2},
      {"Line Int", "Line Bool", 12},
  }));
  const Checked checked = check_locally(program);
  const Edit edit = replacing(checked, before, after);
  const Recheck recheck = checked.program->recheck({&edit, 1});
  INFO(before);
  CHECK(recheck.declarations_checked == declarations);
  CHECK(without_notes(recheck.diagnostics, *checked.workspace) == full_check(edit));
}

TEST_CASE("rechecking any edit gives what a full check gives, and leaves the program as it was") {
  const Checked checked = check_locally(program);
  const Problem& problem = *checked.program->problem();
  const std::string untouched = messages(checked.program->diagnostics(), *checked.workspace);
  int partial = 0;
  check_property(600, [&] {
    constexpr std::array pieces{
        "True", "1",      "2.5",   "twice", "four", "limit",          "banner", "left", "right",
        "ping", "broken", "spare", "under", "(==)", "show",           "x",      "Int",  "a",
        "[]",   "(",      "\n",    "-- ",   "{-",   "'c'; extra = 1", ""};
    const Edit edit{problem.sites[SiteId(pick(problem.sites.size()))].span, pieces[pick(pieces.size())]};
    RC_LOG() << apply_edits(program, {&edit, 1});
    const Recheck recheck = checked.program->recheck({&edit, 1});
    RC_ASSERT(without_notes(recheck.diagnostics, *checked.workspace) == full_check(edit));
    partial += recheck.declarations_checked > 0 && recheck.declarations_checked < 6 ? 1 : 0;
  });
  CHECK(partial >= 150);
  CHECK(messages(checked.program->recheck({}).diagnostics, *checked.workspace) == untouched);
}

TEST_CASE("a note that points into the edited declaration moves with the edit") {
  const Checked checked = check_locally("wrap x = (id 1, [x])\nflag = not (snd (wrap 'a'))\n");
  const Edit edit{{FileId(0), 10, 12}, "const id ()"};
  const Recheck recheck = checked.program->recheck({&edit, 1});
  CHECK(checked.workspace->sources.text(recheck.diagnostics.at(0).related.at(0).span) == "[x]");
}

TEST_CASE("an edit to a blamed definition does not hide the error in its user") {
  const std::string text = "start = 'x'\na = start ++ \"!\"\nb = words start\nc = putStrLn start\n";
  const Checked checked = check_haskell(text);
  const Span blamed = checked.report.diagnostics.at(0).span;
  REQUIRE(text.substr(blamed.begin, 3) == "'x'");
  CHECK(!checked.program->recheck(std::array{Edit{blamed, "'y'"}}).diagnostics.empty());
  CHECK(checked.program->recheck(std::array{Edit{blamed, "\"y\""}}).diagnostics.empty());
}

TEST_CASE("overlapping edits are misuse") {
  const Checked checked = check_locally(program);
  const std::array edits{replacing(checked, "x + x", "0"), replacing(checked, "+ x", "")};
  CHECK_THROWS_AS(checked.program->recheck(edits), MisuseError);
}

}  // namespace cairn::test
