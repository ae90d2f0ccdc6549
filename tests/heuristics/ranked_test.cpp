#include <array>
#include <bit>

#include "support/catch.hpp"
#include "support/run.hpp"

namespace cairn::test {
namespace {

using Catch::Contains;

std::string node(char test, float value) {
  const auto bytes = std::bit_cast<std::array<char, 4>>(value);
  return std::string{test, '\0'} + std::string(bytes.begin(), bytes.end());
}

/// One tree, which asks whether a site is a leaf.
std::string model_preferring(bool leaves) {
  return "cairn model 1\nsize\n1\n" + node(1, 2) + node(0, leaves ? 1 : 0) + node(0, leaves ? 0 : 1);
}

Outcome check_with_model(const std::string& model) {
  const InFolder inside;
  write("A.hs", "module A where\nx = not (reverse \"abc\")\n");
  write("model", model);
  return run({"check", "--no-fixes", "--model", "model", "A.hs"});
}

std::vector<std::string> blamed_in(const std::string& declarations) {
  const std::string text = "module A where\n" + declarations;
  std::vector<std::string> blamed;
  const Checked checked = check_haskell(text);
  for (const Diagnostic& diagnostic : checked.report.diagnostics)
    blamed.push_back(text.substr(diagnostic.span.begin, diagnostic.span.end - diagnostic.span.begin));
  return blamed;
}

}  // namespace

TEST_CASE("a model file decides which site is blamed") {
  CHECK_THAT(check_with_model(model_preferring(true)).out, Contains(" `reverse` has type"));
  CHECK_THAT(check_with_model(model_preferring(false)).out, !Contains(" `reverse` has type"));
}

TEST_CASE("a model that cannot be used is refused with the reason") {
  const std::string good = model_preferring(true);
  const auto [model, reason] = GENERATE_COPY(table<std::string, std::string>({
      {"", "it is empty"},
      {"{\"trees\": []}", "it is not a Cairn model"},
      {"cairn model 2\nsize\n0\n", "it has version 2"},
      {"cairn model 1\ncolour\n0\n", "the feature `colour`"},
      {good.substr(0, good.size() - 6), "cut short"},
      {good + "x", "cut short or damaged"},
      {"cairn model 1\nsize\n1\n" + node(7, 0), "it is damaged"},
  }));
  const Outcome outcome = check_with_model(model);
  CHECK(outcome.status == 2);
  CHECK_THAT(outcome.error, Contains(reason));
}

TEST_CASE("each independent mistake in one definition gets a diagnostic") {
  CHECK(blamed_in("x :: (Bool, [Bool])\nx = (not 'a', [True, \"b\", False])\n") ==
        std::vector<std::string>{"'a'", "\"b\""});
}

TEST_CASE("a well-typed definition is blamed when all its uses disagree with it") {
  CHECK(blamed_in("limit = 'x'\na = limit ++ \"!\"\nb = words limit\nc = putStrLn limit\n").size() == 1);
}

}  // namespace cairn::test
