// The lemmas are those of Plociniczak's dissertation.

#include <fmt/core.h>

#include <algorithm>

#include "local/calculus.hpp"
#include "local/explicit.hpp"
#include "support/property.hpp"

namespace cairn::test {
namespace {

using namespace local;
using Texts = std::vector<std::string>;

std::string one_of(const Texts& texts) { return texts[pick(texts.size())]; }

/// Two types that mostly have the same shape. With `has_variables`, the second has `a` or `b` here and there.
std::pair<std::string, std::string> near_types(std::size_t depth, bool has_variables) {
  const Texts leaves{"Int", "A", "Sub", "Top", "Bot"};
  if (depth == 0 || pick(6) == 0) {
    const std::string leaf = one_of(leaves);
    return {leaf, has_variables && pick(2) == 0 ? one_of({"a", "b"}) : pick(4) == 0 ? one_of(leaves) : leaf};
  }
  const auto [left, other_left] = near_types(depth - 1, has_variables);
  const auto [right, other_right] = near_types(depth - 1, has_variables);
  const Texts forms{"({0}) -> {1}", "({0}) -> {1}", "{{x: {0}, y: {1}}}", "{{y: {1}}}",
                    "List[{1}]",    "Ref[{1}]",     "Map[Int, {1}]",      "Index[{1}]"};
  const std::string form = one_of(forms);
  return {fmt::format(fmt::runtime(form), left, right),
          has_variables && pick(8) == 0
              ? "a"
              : fmt::format(fmt::runtime(pick(8) == 0 ? one_of(forms) : form), other_left, other_right)};
}

/// That of the part at `focus`, if the type has it.
Variance polarity(TypeRef type, const Focus& focus) {
  bool is_positive = true;
  for (const Selector& selector : focus) {
    const local::Type& whole = *bare(type);
    std::size_t index = 0;
    while (selector_of(whole, index) != selector) ++index;
    if (variance_of_part(whole, index) == Variance::invariant) return Variance::invariant;
    is_positive = is_positive == (variance_of_part(whole, index) == Variance::covariant);
    type = whole.parts[index];
  }
  return is_positive ? Variance::covariant : Variance::contravariant;
}

std::string random_term(std::size_t depth, Texts names) {
  if (depth == 0) return one_of(names);
  const auto inner = [&] { return random_term(pick(depth), names); };
  const auto function = [&](const Texts& headings) {
    const std::string name = "v" + std::to_string(depth);
    const std::string heading = fmt::format(fmt::runtime(one_of(headings)), name);
    Texts wider = names;
    wider.insert(wider.end(), 6, name);
    return fmt::format("(fun{} {})", heading, random_term(depth - 1, wider));
  };
  const std::string first = inner();
  const std::string second = inner();
  switch (pick(9)) {
    case 0:
      return fmt::format("{}({})", one_of({"same", "single", "ref", "sink", "same[Top]", "getx", "never"}),
                         first);
    case 1: return fmt::format("choose({}, {})", first, second);
    case 2: return fmt::format("pair({})({})", first, second);
    case 3: return fmt::format("pipe({})({})", first, function({"({})", "({}: Top)"}));
    case 4: return fmt::format("{{x = {}, y = {}}}{}", first, second, one_of({"", ".x"}));
    case 5: return fmt::format("{}({})", function({"({}: Top)", "({}: A)", "[t]({}: t)"}), first);
    case 6: return function({"({}: Int)", "({}: List[A])", "[t]({}: t)", "({})"});
    case 7:
      return fmt::format("{}({})", one_of({"generic", "feed"}), function({"({})", "[t]({}: t)", "({}: A)"}));
    default: return fmt::format("cons({}, {})", first, one_of({"nil()", "single(" + second + ")"}));
  }
}

void assume_library(Calculus& calculus) {
  for (const auto& [name, type] : {std::pair{"sub", "Sub"},
                                   {"base", "A"},
                                   {"never", "Bot"},
                                   {"same", "forall t. t -> t"},
                                   {"single", "forall t. t -> List[t]"},
                                   {"nil", "forall t. () -> List[t]"},
                                   {"cons", "forall t. (t, List[t]) -> List[t]"},
                                   {"ref", "forall t. t -> Ref[t]"},
                                   {"sink", "forall t. t -> t -> Int"},
                                   {"choose", "forall t. (t, t) -> t"},
                                   {"pair", "forall s. s -> forall t. t -> {x: s, y: t}"},
                                   {"pipe", "forall s. s -> forall t. (s -> t) -> t"},
                                   {"getx", "forall t. {x: t} -> t"},
                                   {"generic", "forall r. (forall t. t -> r) -> r"},
                                   {"feed", "forall s, t. (s -> t) -> s -> t"}})
    calculus.assume(name, type);
}

}  // namespace

TEST_CASE(
    "the paths of a variable's bounds select just what its interval is made of (lemmas 3.10 and 3.11)") {
  std::size_t bounds_seen = 0;
  check_property(1000, [&] {
    Calculus c;
    const auto [closed_text, open_text] = near_types(3, true);
    const TypeRef closed = c.type(closed_text);
    const TypeRef open = c.type(open_text);
    const bool is_open_above = pick(2) == 0;
    Bounds bounds;
    if (!c.algebra.constrain(is_open_above ? closed : open, is_open_above ? open : closed, bounds)) return;
    bounds_seen += bounds.size();
    bool is_consistent = true;
    Types choices;
    for (Symbol* variable : {&c.variable("a"), &c.variable("b")}) {
      Types lower;
      Types upper;
      for (const Bound& bound : bounds) {
        if (bound.variable != variable) continue;
        RC_ASSERT(bare(c.algebra.select(open, bound.focus).type) == variable->type);
        (bound.is_lower ? lower : upper).push_back(c.algebra.select(closed, bound.focus).type);
      }
      const Interval range = c.algebra.interval(*variable, bounds);
      RC_ASSERT(c.algebra.equivalent(c.algebra.join(lower), range.lower));
      RC_ASSERT(c.algebra.equivalent(c.algebra.meet(upper), range.upper));
      is_consistent = is_consistent && c.algebra.conforms(range.lower, range.upper);
      choices.push_back(pick(2) == 0 ? range.lower : range.upper);
    }
    for (const Spelling::Part& part : spell(c.module.universe, open).parts) {
      const Symbol* variable = bare(c.algebra.select(open, part.focus).type)->symbol;
      if (variable == nullptr || variable->kind != Symbol::Kind::variable ||
          c.algebra.select(closed, part.focus).rest > 0)
        continue;
      const auto has_bound = [&](bool is_lower) {
        return std::ranges::any_of(bounds, [&](const Bound& bound) {
          return bound.is_lower == is_lower && own_focus(open, bound.focus) == part.focus;
        });
      };
      const Variance variance = polarity(open, part.focus);
      RC_ASSERT(has_bound(is_open_above) == (variance != Variance::contravariant));
      RC_ASSERT(has_bound(!is_open_above) == (variance != Variance::covariant));
    }
    c.variable("a").solution = choices[0];
    c.variable("b").solution = choices[1];
    RC_ASSERT(!is_consistent || (is_open_above ? is_subtype(plain(closed), plain(open))
                                               : is_subtype(plain(open), plain(closed))));
  });
  CHECK(bounds_seen > 500);
}

TEST_CASE(
    "the conflicts of two types are real and smallest, and exist unless they conform (lemmas 4.1 to 4.3)") {
  std::size_t inner_conflicts = 0;
  check_property(1000, [&] {
    Calculus c;
    const auto [sub_text, super_text] = near_types(3, false);
    const TypeRef sub = c.type(sub_text);
    const TypeRef super = c.type(super_text);
    const std::vector<Focus> conflicts = c.algebra.conflicts(sub, super);
    RC_ASSERT(conflicts.empty() == is_subtype(plain(sub), plain(super)));
    RC_ASSERT(conflicts.empty() == c.algebra.conforms(sub, super));
    for (const Focus& conflict : conflicts) {
      inner_conflicts += conflict.empty() ? 0U : 1U;
      // The declarative rules allow each prefix too.
      for (std::size_t length = 0; length <= conflict.size(); ++length) {
        const Selection a = c.algebra.select(sub, std::span(conflict).first(length));
        const Selection b = c.algebra.select(super, std::span(conflict).first(length));
        RC_ASSERT(a.rest + b.rest == 0U);
        RC_ASSERT(!is_subtype(plain(a.type), plain(b.type)) || !is_subtype(plain(b.type), plain(a.type)));
        const bool are_one_class = class_of(a.type) != nullptr && class_of(a.type) == class_of(b.type);
        RC_ASSERT(length < conflict.size() || !are_one_class);
      }
    }
  });
  CHECK(inner_conflicts > 200);
}

TEST_CASE("a join is above both types and a meet below, under either policy") {
  check_property(500, [] {
    Calculus c(pick(2) == 0 ? Policy::strict : Policy::scala);
    const auto [one, other] = near_types(3, false);
    const Types both{c.type(one), c.type(other)};
    for (const TypeRef type : both) {
      RC_ASSERT(is_subtype(plain(type), plain(c.algebra.join(both))));
      RC_ASSERT(is_subtype(plain(c.algebra.meet(both)), plain(type)));
    }
  });
}

TEST_CASE("an elaborated term passes the explicit calculus, and recording changes no verdict") {
  const Policy policy = GENERATE(Policy::strict, Policy::scala);
  std::size_t instantiations = 0;
  std::size_t rejected = 0;
  check_property(
      1500,
      [&] {
        const std::string text = random_term(4, {"1", "sub", "base", "never", "nil()", "same"});
        const std::string prototype = one_of({"?", "?", "?", "Top", "List[?]", "A -> ?", "{x: ?}"});
        RC_LOG() << text << " under " << prototype;
        Calculus recording(policy);
        Calculus quiet(policy, false);
        assume_library(recording);
        assume_library(quiet);
        recording.infer(text, prototype);
        quiet.infer(text, prototype);
        const auto message = [](const Fault& fault) { return fault.diagnostic.message; };
        RC_ASSERT(
            std::ranges::equal(recording.derivation.faults, quiet.derivation.faults, {}, message, message));
        if (!quiet.derivation.faults.empty()) return void(++rejected);
        instantiations += recording.derivation.instances.size();
        RC_ASSERT(is_subtype(check_elaborated(recording.module, recording.derivation, *recording.checked),
                             plain(recording.derivation.judgements[0].adapted)));
      },
      Shrinking::off);
  CHECK(instantiations > 500);
  CHECK(rejected > 200);
}

}  // namespace cairn::test
