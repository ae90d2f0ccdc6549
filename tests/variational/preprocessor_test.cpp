// Haskell with conditionals: all configurations at once against each on its own.

#include <fmt/core.h>

#include <array>
#include <sstream>

#include "cairn/framework/variation.hpp"
#include "support/property.hpp"
#include "support/run.hpp"
#include "variational/choices.hpp"

namespace cairn::test {
namespace {

using Lines = std::vector<std::string>;

constexpr std::string_view pragma = "{-# LANGUAGE CPP #-}\n";

/// After `~` comes another way to write the line.
constexpr std::string_view subject = R"(module Shop
  ( total
  , label~  , Size (..)
  ) where
import Data.Char (toUpper)~import Data.Char (toLower)
import Data.List~import Data.Maybe
data Size = Small
  | Medium~  | Medium Int
  | Large~  | Huge
  deriving (Eq, Show)~  deriving Eq
type Price = Int~type Price = Double
instance Ord Size where compare _ _ = EQ~instance Bounded Size
price :: Size -> Price~price :: Size -> Integer
price Small = 1
price Medium = 2~price (Medium n) = n
price _ = 3~price _ = rate
rate =
  4~  4.5
sizes = [ Small
  , Medium~  , Large
  , Large~  , 'x'
  ]
total xs = sum~total xs = length
  (map price xs)~  (sort xs)
  + rate~  * 2
label size = case size of
  Small -> "s"~  Small -> 's'
  Large -> map toUpper "l"~  Large -> show size
  _ ->
    name~    reverse name
  where
    name = "m"~    name = ping "m"
ping x = const x (pong x)~ping x = x
pong y~pong _ y
  | y == y = ping y~  | y < y = y
  | otherwise = y~  | otherwise = ping y
report = do
  line <- getLine~  let line = "none"
  putStrLn line~  print (maximum sizes)
  return (ping line)~  print (pong rate)
)";

std::string random_condition(std::size_t dimensions) {
  const auto name = [&] { return static_cast<char>('P' + pick(dimensions)); };
  switch (pick(5)) {
    case 0: return fmt::format("#ifndef {}\n", name());
    case 1: return fmt::format("#if defined({}) && !defined {}\n", name(), name());
    case 2: return fmt::format("#if {} || {}\n", name(), name());
    default: return fmt::format("#ifdef {}\n", name());
  }
}

/// The lines, with a conditional around about one run of them in `rarity`.
std::string with_conditionals(std::span<const std::string> lines, bool is_other, std::size_t dimensions,
                              std::size_t rarity) {
  std::string text;
  for (std::size_t length = 1; !lines.empty(); lines = lines.subspan(length)) {
    const bool is_conditional = pick(rarity) == 0;
    length = is_conditional && pick(3) == 0 ? 1 + pick(std::min<std::size_t>(lines.size(), 4)) : 1;
    const std::size_t mark = lines[0].find('~');
    if (!is_conditional) {
      text += (is_other && mark != std::string::npos ? lines[0].substr(mark + 1) : lines[0].substr(0, mark)) +
              "\n";
      continue;
    }
    const auto branch = [&](bool takes_other) {
      return with_conditionals(lines.first(length), takes_other, dimensions, 2 * rarity);
    };
    text += random_condition(dimensions);
    text += branch(false);
    if (pick(6) == 0)
      text += fmt::format("#elif {}\n{}", static_cast<char>('P' + pick(dimensions)), branch(false));
    if (pick(4) > 0) text += "#else\n" + branch(true);
    text += "#endif\n";
  }
  return text;
}

Checked check_all(const std::string& text, const Decision& fixed = {}) {
  Request request{"Shop.hs"};
  request.wants_fixes = request.wants_program = false;
  request.options.engine.reviewer = nullptr;
  for (const auto& [name, is_defined] : fixed)
    request.options.configurations.macros[name] = is_defined ? std::optional<std::string>("1") : std::nullopt;
  return check_text(request, text);
}

std::string without_string(std::string type) {
  for (std::size_t at = type.find("String"); at != std::string::npos; at = type.find("String"))
    type.replace(at, 6, "[Char]");
  return type;
}

/// Sixty times `item`, with its number for each `{0}`.
std::string repeated(std::string_view item) {
  std::string text;
  for (int number = 0; number < 60; ++number) text += fmt::format(fmt::runtime(item), number);
  return text;
}

Lines conditions_of_errors(const std::string& program) {
  Lines found;
  for (const Diagnostic& error : check_all(std::string(pragma) + program).report.diagnostics)
    found.push_back(fmt::format("{} {}", error.code.name, error.when));
  return found;
}

}  // namespace

TEST_CASE("in every configuration of a module, the verdict and types are those of a check of that one") {
  Lines lines;
  std::istringstream text{std::string(subject)};
  for (std::string line; std::getline(text, line);) lines.push_back(line);
  check_property(
      80,
      [&] {
        Lines dimensions{"P", "Q", "R", "S", "T", "U", "V", "W"};
        dimensions.resize(pick(40) == 0 ? 8 : 2 + pick(2));
        const std::string program =
            std::string(pragma) + with_conditionals(lines, false, dimensions.size(), 6 + pick(10));
        RC_LOG() << program;
        const Checked all = check_all(program);
        Conditions conditions;
        Condition fails = never;
        for (const Diagnostic& error : all.report.diagnostics) {
          RC_ASSERT(error.code.stage != Stage::limit);
          const Condition when = error.when.empty() ? always : read_condition(error.when, conditions);
          RC_ASSERT(conditions.holds(when, Decision(error.example.begin(), error.example.end())));
          fails = conditions.either(fails, when);
        }
        for (const Decision& decision : all_decisions(dimensions)) {
          const Checked one = check_all(program, decision);
          RC_ASSERT(conditions.holds(fails, decision) == !one.report.ok());
          for (const NamedType& named : one.report.ok() ? one.report.types : std::vector<NamedType>()) {
            const auto shared = std::ranges::find(all.report.types, named.name, &NamedType::name);
            RC_ASSERT(shared != all.report.types.end());
            // Which of two equal types lends its synonym depends on the order of solving.
            if ((shared->type + named.type).find("Price") == std::string::npos)
              RC_ASSERT(without_string(selected(shared->type, decision)) == without_string(named.type));
          }
        }
      },
      Shrinking::off);
}

TEST_CASE("sixty conditionals of any kind are checked without enumerating them") {
  CHECK(conditions_of_errors("xs = [ 0\n" + repeated("#ifdef D{0}\n  , {0}\n#endif\n") +
                             "#ifdef D7\n  , xs\n#endif\n  ]\n")
            .size() == 1);
  CHECK(conditions_of_errors("n = 0\n" + repeated("  +\n#ifdef D{0}\n  1\n#else\n  length \"{0}\"\n#endif\n"))
            .empty());
  CHECK(conditions_of_errors(repeated("#ifdef D{0}\nimport qualified Data.Map as M{0}\n#endif\n") +
                             "x = M3.size M3.empty\n") == Lines{"unknown-name !D3", "unknown-name !D3"});
  CHECK(conditions_of_errors("data T = A | B\n" + repeated("#ifdef D{0}\n  | C{0} Int\n#endif\n") +
                             "  deriving Show\n" + repeated("#ifdef D{0}\nf (C{0} n) = n\n#endif\n") +
                             "f _ = 0\ng = C9 1\n") == Lines{"unknown-name !D9"});
  const std::string twins = repeated("#ifdef D{0}\nv{0} :: Int\nv{0} = 1\n#else\nv{0} = \"one\"\n#endif\n");
  CHECK(conditions_of_errors(twins + "main = do\n" +
                             repeated("  print v{0}\n#ifdef E{0}\n  x <- getLine\n#endif\n") +
                             "  putStrLn v5\n") == Lines{"type-mismatch D5"});
  // These are split, but no declaration depends on two of them.
  CHECK(conditions_of_errors(
            repeated(
                "#ifdef D{0}\ntype T{0} = Int\n#else\ntype T{0} = Double\n#endif\nt{0} :: T{0}\nt{0} = 1\n") +
            "u = div t8 2\n")
            .size() == 1);
}

TEST_CASE("a declaration that depends on too many split conditionals gets a limit") {
  CHECK(conditions_of_errors("n = 0\n" + repeated("#ifdef D{0}\n  + {0}\n#endif\n")) == Lines{"limit "});
}

TEST_CASE("a syntax error outside the conditionals of its declaration holds in all configurations") {
  CHECK(conditions_of_errors("xs = [ 0\n" + repeated("#ifdef D{0}\n  , {0}\n#endif\n") + "  , ]\n") ==
        Lines{"syntax-error "});
}

TEST_CASE("a malformed directive is a syntax error") {
  for (const char* text :
       {"#if A\n", "#endif\n", "#else\n", "#if A\n#else\n#elif B\n#endif\n", "#if A &&\n#endif\n",
        "#ifdef\n#endif\n", "#if (A\n#endif\n", "#if A B\n#endif\n", "#if A /* open\n#endif\n", "#iff A\n"}) {
    INFO(text);
    CHECK(conditions_of_errors("x = 1\n" + std::string(text)) == Lines{"syntax-error "});
  }
}

}  // namespace cairn::test
