#include <cstdlib>

#include "cairn/solvers/solvers.hpp"
#include "commands.hpp"
#include "support/catch.hpp"
#include "support/run.hpp"

namespace cairn::test {
namespace {

namespace fs = std::filesystem;

const std::string wrong = "rule = replicate \"=-\" (length \"abc\")\n";
const std::string right = "rule = replicate (length \"abc\") \"=-\"\n";

bool has(const std::string& text, std::string_view part) { return text.find(part) != std::string::npos; }

std::string wide(std::u32string_view text, std::size_t unit, bool is_big_endian) {
  std::string bytes;
  for (const char32_t c : text) {
    for (std::size_t i = 0; i < unit; ++i)
      bytes += static_cast<char>(c >> (8 * (is_big_endian ? unit - 1 - i : i)));
  }
  return bytes;
}

std::string applied(const std::string& bytes) {
  const InFolder folder;
  write("A.hs", bytes);
  CHECK(run({"fix", "--apply", "A.hs"}).status == 0);
  return read("A.hs");
}

}  // namespace

TEST_CASE("fix prints a diff and leaves the file alone") {
  const InFolder folder;
  write("A.hs", wrong);
  const Outcome outcome = run({"fix", "A.hs"});
  CHECK(outcome.status == 1);
  CHECK(outcome.out == "--- a/A.hs\n+++ b/A.hs\n@@ -1,1 +1,1 @@\n-" + wrong + "+" + right);
  CHECK(read("A.hs") == wrong);
  write("A.hs", right);
  CHECK(run({"fix", "A.hs"}).status == 0);
  CHECK(run({"fix", "A.hs"}).out.empty());
}

TEST_CASE("patch and git make of the diff what --apply writes") {
  const std::string tool =
      GENERATE(as<std::string>(), "patch --binary -s -p1 -i", "git apply --whitespace=nowarn");
  const std::string end = GENERATE(as<std::string>(), "\n", "\r\n");
  const InFolder folder;
  if (std::system(("command -v " + tool.substr(0, tool.find(' ')) + " >/dev/null").c_str()) != 0) return;
  std::string text = "a = take \"\xE9\" (length \"\")" + end;
  for (int i = 0; i < 9; ++i) text += "-- between" + end;
  text += "b = not not True" + end + end + "c = length reverse \"no line end\"";
  write("my file.hs", text);
  write("fix.diff", run({"fix", "my file.hs"}).out);
  REQUIRE(std::system((tool + " fix.diff").c_str()) == 0);
  CHECK(read("my file.hs") == applied(text));
}

TEST_CASE("fix --apply keeps the encoding, the byte-order mark and each line end") {
  CHECK(applied("\xEF\xBB\xBF-- é\r\n-- a\nx = take \"é\" (length \"\") -- b\r\n") ==
        "\xEF\xBB\xBF-- é\r\n-- a\nx = take (length \"\") \"é\" -- b\r\n");
  CHECK(applied("x = take \"\xE9\" (length \"\")\r") == "x = take (length \"\") \"\xE9\"\r");
  for (const std::size_t unit : {2U, 4U}) {
    for (const bool is_big_endian : {false, true}) {
      CHECK(applied(wide(U"\uFEFF-- λ\r\nx = take \"λ\" (length \"\")\r\n", unit, is_big_endian)) ==
            wide(U"\uFEFF-- λ\r\nx = take (length \"\") \"λ\"\r\n", unit, is_big_endian));
    }
  }
}

TEST_CASE("fix --apply keeps permissions and links, and leaves nothing behind") {
  const InFolder folder;
  const fs::perms permissions = fs::perms::owner_all | fs::perms::group_read;
  write("A.hs", wrong);
  fs::permissions("A.hs", permissions);
  fs::create_symlink("A.hs", "Link.hs");
  CHECK(run({"fix", "--apply", "Link.hs"}).out == "Link.hs:1:8: fixed: swap the arguments\n");
  CHECK(fs::is_symlink("Link.hs"));
  CHECK(read("A.hs") == right);
  CHECK(fs::status("A.hs").permissions() == permissions);
  CHECK(std::distance(fs::directory_iterator("."), fs::directory_iterator()) == 2);
}

TEST_CASE("fix --apply goes on past files that it cannot write or read") {
  const InFolder folder;
  write("A.hs", wrong);
  write("B.hs", wrong);
  fs::permissions("A.hs", fs::perms::owner_read);
  const Outcome outcome = run({"fix", "--apply", "A.hs", "Missing.hs", "B.hs"});
  CHECK(outcome.status == 2);
  CHECK(has(outcome.error, "read-only"));
  CHECK(read("A.hs") == wrong);
  CHECK(read("B.hs") == right);
  CHECK(run({"fix", "--apply", "-"}).status == 2);
}

TEST_CASE("fix --apply reports the errors that it cannot fix") {
  const InFolder folder;
  write("A.hs", wrong + "other = nowhere\n");
  const Outcome outcome = run({"fix", "--apply", "A.hs"});
  CHECK(outcome.status == 1);
  CHECK(has(outcome.error, "nowhere"));
  CHECK(read("A.hs") == right + "other = nowhere\n");
}

TEST_CASE("fix --apply leaves alone a file that changed while it was checked") {
  /// Saves the file, as an editor might, whenever it is asked to solve.
  class Meddler final : public Solver {
   public:
    void solve(SolverState& state, const Worklist& work) const override {
      write("A.hs", "saved = ()\n");
      greedy_solver()->solve(state, work);
    }
  };
  const InFolder folder;
  write("A.hs", wrong);
  cli::Settings settings;
  settings.paths = {"A.hs"};
  settings.languages = languages();
  settings.applies = true;
  settings.request.options.engine.solver = std::make_shared<Meddler>();
  std::string said;
  const auto listen = [&](std::string_view text) { said += text; };
  CHECK(cli::fix_command(settings, {listen, listen}) == cli::wrong_usage);
  CHECK(has(said, "changed"));
  CHECK(read("A.hs") == "saved = ()\n");
  CHECK(std::distance(fs::directory_iterator("."), fs::directory_iterator()) == 1);
}

}  // namespace cairn::test
