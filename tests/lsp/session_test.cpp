#include "lsp/session.hpp"

#include <array>

#include "support/property.hpp"
#include "support/run.hpp"

namespace cairn::test {
namespace {

const std::string haskell = R"(module Test where
data Shape = Dot | Line Int
twice x = x + x
four y = twice (twice y)
label :: Shape -> String
label Dot = "dot"
label (Line n) = show (four n)
banner s = label Dot ++ s
limit = 10
under k = length k < limit
ping n = n == 'a' || pong (succ n)
pong n = n > 'z' && ping (pred n)
shout s = s ++ "!" -- loudly
both a b = a && not b
keep :: [Int] -> [Int]
keep ns = filter even (0 : ns)
spare = 'z'
)";
const std::string ocaml = R"(type shape = Dot | Line of int
let twice x = x + x
let four y = twice (twice y)
let size = function Dot -> 0 | Line n -> four n
let banner s = string_of_int (size Dot) ^ s
let rec ping n = n = 0 || pong (n - 1)
and pong n = n > 0 && ping (n - 1)
let cell = ref []
let store () = cell := [1.5]
let shout s = s ^ "!" (* loudly *)
let both a b = a && not b
let keep ns = List.filter (fun n -> n > 0) (0 :: ns);;
print_string (shout "hey");;
let spare = 'z'
)";

constexpr std::size_t whole_file = 0;

Checked check(const std::string& path, const std::string& text, bool seeks_fixes = true) {
  Request request{path};
  request.wants_fixes = seeks_fixes;
  return check_text(request, text);
}

/// All but the fixes, with every place.
std::string spelt(std::vector<Diagnostic> diagnostics, const Sources& sources) {
  for (Diagnostic& diagnostic : diagnostics) diagnostic.fixes.clear();
  return render_json({"", {}, diagnostics}, sources);
}

std::string replaced(std::string text, const std::string& before, const std::string& after) {
  return text.replace(text.find(before), before.size(), after);
}

}  // namespace

TEST_CASE("an editor's session solves only the definitions that an edit can affect") {
  lsp::Session session([](const std::string& text) { return check("Test.hs", text); }, true);
  std::string text = haskell + "wrong = replicate \"=\" (length \"\")\n";
  const auto solved_after = [&](const std::string& before, const std::string& after) {
    text = replaced(text, before, after);
    const lsp::Findings findings = session.update(text);
    const Checked whole = check("Test.hs", text);
    CHECK(spelt(findings.diagnostics, *findings.sources) ==
          spelt(whole.report.diagnostics, whole.workspace->sources));
    return findings.declarations_checked.value_or(whole_file);
  };
  CHECK(solved_after("", "") == whole_file);
  CHECK(solved_after("\"!\"", "\"!!\"") == 1);
  CHECK(solved_after("not b", "not (not b)") == 1);
  CHECK(solved_after("0 : ns", "0 : nss") == 1);
  CHECK(solved_after("0 : nss", "0 : (") == whole_file);
  CHECK(solved_after("0 : (", "10 : ns") == 1);
  CHECK(solved_after("wrong = replicate \"=\" (length \"\")\n", "") == whole_file);
  CHECK(solved_after("x + x", "x * x") == 1);
  CHECK(solved_after("x * x", "x `div` x") == 3);
  CHECK(solved_after("x `div` x", "x `div` 'c'") == 2);
  CHECK(solved_after("x `div` 'c'", "not x") == 4);
  CHECK(solved_after("not x", "x - x") == 1);
  CHECK(solved_after("spare = 'z'\n", "") == whole_file);
  CHECK(solved_after("filter even (10 : ns)", "filter (10 : ns) even") == 11);
}

TEST_CASE("after any edits, a session says what a full check says") {
  const bool is_haskell = GENERATE(true, false);
  const std::string path = is_haskell ? "Test.hs" : "test.ml";
  const std::string& program = is_haskell ? haskell : ocaml;
  const std::string mistake =
      is_haskell ? "wrong z = map (shout z) not\n" : "let wrong z = List.map [shout z] not\n";
  std::size_t partial = 0;
  std::size_t partial_with_errors = 0;
  check_property(120, [&] {
    constexpr std::array pieces{"1",    "2.5",     "twice", "four",  "banner", "shout",  "both",
                                "keep", "ping",    "spare", "limit", "cell",   "x",      "[]",
                                "Dot",  "unknown", "(",     "",      "\n",     "\"é😀\"", "wrong"};
    lsp::Session session([&](const std::string& text) { return check(path, text, false); }, false);
    std::string text = program + (pick(2) == 0 ? mistake : "");
    std::string before = text;
    session.update(text);
    for (int round = 0; round < 8; ++round) {
      const Checked present = check(path, text, false);
      const Problem* problem = present.program->problem();
      if (problem == nullptr || present.program->solution() == nullptr || pick(8) == 0) {
        std::swap(text, before);
      } else {
        const Span span = problem->sites[SiteId(pick(problem->sites.size()))].span;
        const std::string old = text.substr(span.begin, span.end - span.begin);
        before = text;
        text.replace(span.begin, old.size(), pick(3) > 0 ? "(" + old + ")" : pieces[pick(pieces.size())]);
      }
      RC_LOG() << text << "----\n";
      const lsp::Findings findings = session.update(text);
      const Checked whole = check(path, text, false);
      RC_ASSERT(spelt(findings.diagnostics, *findings.sources) ==
                spelt(whole.report.diagnostics, whole.workspace->sources));
      partial += findings.declarations_checked ? 1U : 0U;
      partial_with_errors += findings.declarations_checked && !findings.diagnostics.empty() ? 1U : 0U;
    }
  });
  CHECK(partial >= 200);
  CHECK(partial_with_errors >= 50);
}

}  // namespace cairn::test
