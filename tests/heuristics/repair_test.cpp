#include "support/catch.hpp"
#include "support/run.hpp"

namespace cairn::test {
namespace {

/// The program after each fix of its first error.
std::vector<std::string> fixed(const std::string& path, const std::string& text) {
  const Checked checked = check_text({path}, text);
  REQUIRE(!checked.report.diagnostics.empty());
  std::vector<std::string> programs;
  for (const Fix& fix : checked.report.diagnostics[0].fixes) programs.push_back(apply_edits(text, fix.edits));
  return programs;
}

std::string best(const std::string& path, const std::string& text) {
  const std::vector<std::string> programs = fixed(path, text);
  return programs.empty() ? "" : programs[0];
}

}  // namespace

TEST_CASE("every fix in the file tests of repairs removes an error") {
  for (const char* folder : {"files/repairs", "files/reported"}) {
    for (const auto& entry : std::filesystem::directory_iterator(folder)) {
      const std::string text = read(entry.path());
      const Checked checked = check_text({entry.path().string()}, text);
      for (const Diagnostic& diagnostic : checked.report.diagnostics) {
        CHECK(diagnostic.fixes.size() <= 3);
        for (const Fix& fix : diagnostic.fixes) {
          INFO(entry.path().string() << ": " << fix.title);
          const Checked after = check_text({entry.path().string()}, apply_edits(text, fix.edits));
          CHECK(after.report.diagnostics.size() < checked.report.diagnostics.size());
        }
      }
    }
  }
}

TEST_CASE("the best fix keeps the author's tokens") {
  CHECK(best("a.ml", "let f l = List.length List.rev l") == "let f l = List.length (List.rev l)");
  CHECK(best("a.ml", "let s = String.make (3 'a')") == "let s = String.make 3 'a'");
  CHECK(best("A.hs", "f :: [a] -> a -> Int\nf xs x = length x : xs") ==
        "f :: [a] -> a -> Int\nf xs x = length (x : xs)");
}

TEST_CASE("a fix that breaks a user of the definition is not offered") {
  const std::string text = "let f (x : int) = x +. 1.0\nlet g = f 1 + 1\n";
  const std::vector<std::string> programs = fixed("a.ml", text);
  CHECK(!programs.empty());
  for (const std::string& program : programs) CHECK(check_text({"a.ml"}, program).report.ok());
}

TEST_CASE("a fix in an earlier definition must mend the one that fails") {
  const std::string text =
      "let one = 1\nlet pair n = (n, n < 100)\nlet x, flag = pair 8\nlet wrong = flag 2\n";
  for (const std::string& program : fixed("a.ml", text)) CHECK(check_text({"a.ml"}, program).report.ok());
}

TEST_CASE("two mistakes in a definition keep a message and a fix each") {
  const Checked checked = check_text({"a.ml"}, "let pair = (String.make 'a' 3, List.length List.rev [1])");
  REQUIRE(checked.report.diagnostics.size() == 2);
  for (const Diagnostic& diagnostic : checked.report.diagnostics) CHECK(!diagnostic.fixes.empty());
}

TEST_CASE("no fix removes a comment") {
  for (const std::string& program : fixed("a.ml", "let n = succ 1 (* two *) 2"))
    CHECK(program.find("(* two *)") != std::string::npos);
}

TEST_CASE("among very many errors the first get fixes and all are reported") {
  constexpr std::size_t count = 1000;
  std::string text;
  for (std::size_t i = 0; i < count; ++i) text += "let s" + std::to_string(i) + " = \"a\" ^ 'b'\n";
  const Checked checked = check_text({"a.ml"}, text);
  REQUIRE(checked.report.diagnostics.size() == count);
  CHECK(!checked.report.diagnostics.front().fixes.empty());
  CHECK(checked.report.diagnostics.back().fixes.empty());
}

}  // namespace cairn::test
