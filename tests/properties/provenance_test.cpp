#include <algorithm>
#include <array>

#include "cairn/framework/graph_provenance.hpp"
#include "cairn/framework/trails.hpp"
#include "properties/terms.hpp"
#include "support/property.hpp"
#include "support/run.hpp"

namespace cairn::test {
namespace {

/// A focus, with its way through applications: `l` to the function and `r` to the argument.
struct Focus {
  const char* text;
  std::string_view path;
};
constexpr std::array<Focus, 8> foci{{{"!", ""},
                                     {"[!]", "r"},
                                     {"! -> ?", "lr"},
                                     {"? -> !", "r"},
                                     {"(!, ?)", "lr"},
                                     {"(?, !)", "r"},
                                     {"? -> [!]", "rr"},
                                     {"? -> ? -> !", "rr"}}};

/// The constant at the head of a part of `type`; "none" if there is no such part or constant.
TypeId head_at(const Substitution& known, TypeId type, std::string_view path) {
  for (const char turn : path) {
    const Type node = known.types()[known.expose(type)];
    if (node.kind != TypeKind::application) return {};
    type = turn == 'l' ? node.function() : node.argument();
  }
  return known.types()[known.head(type)].kind == TypeKind::constant ? known.head(type) : TypeId();
}

/// Solves the constraints that `is_kept` accepts, and those that only give the problem its structure.
template <typename IsKept>
Solution solve_only(Problem& problem, const IsKept& is_kept) {
  SolverState state(problem);
  ImmediateEquations equations(state);
  for (const ConstraintId id : flatten(problem, Orders()["w"]).constraints) {
    const Judgement& judgement = problem.constraints[id].judgement;
    if (is_kept(id) || std::holds_alternative<Generalise>(judgement) ||
        std::holds_alternative<Settle>(judgement) || std::holds_alternative<Assume>(judgement))
      state.step(id, equations);
  }
  return state.finish();
}

struct Counts {
  std::size_t trails = 0;
  /// Those with under half of the problem's constraints.
  std::size_t short_ones = 0;
};

/// What is wrong with the trails of one site in a well-typed program; empty if nothing is.
std::string fault_in_trails(const Checked& checked, GraphProvenance& provenance, const Site& site,
                            Counts& counts) {
  Problem& problem = *checked.program->problem();
  for (const Focus& focus : foci) {
    const TypeId head = head_at(checked.program->solution()->substitution, site.type, focus.path);
    TrailStep start;
    try {
      start = provenance.start(site.span, Side::actual, focus.text);
    } catch (const FocusError&) {
      continue;
    }
    const std::vector<Trail> trails = trails_from(provenance, start);
    const std::string where = std::string(checked.workspace->sources.text(site.span)) + " at " + focus.text;
    if (!head) continue;
    if (trails.empty()) return "no trail for " + where;
    for (const Trail& trail : trails) {
      if (trail.back().forces != trails.front().back().forces) continue;
      const std::vector<ConstraintId> own = provenance.constraints_of(trail.back().id);
      const Solution alone = solve_only(
          problem, [&](ConstraintId id) { return std::binary_search(own.begin(), own.end(), id); });
      if (head_at(alone.substitution, site.type, focus.path) != head)
        return trail.back().message + " does not force " + where;
      ++counts.trails;
      counts.short_ones += 2 * own.size() < problem.constraints.size() ? 1U : 0U;
    }
  }
  return "";
}

std::string fault_in_trails(const Checked& checked, Counts& counts) {
  const std::unique_ptr<GraphProvenance> provenance =
      graph_provenance(*checked.program, checked.language->type_syntax());
  for (const Site& site : checked.program->problem()->sites) {
    const bool is_term = site.kind == SiteKind::variable || site.kind == SiteKind::application ||
                         site.kind == SiteKind::lambda || site.kind == SiteKind::tuple ||
                         site.kind == SiteKind::let || site.kind == SiteKind::binder;
    std::string fault = is_term ? fault_in_trails(checked, *provenance, site, counts) : "";
    if (!fault.empty()) return fault;
  }
  return "";
}

}  // namespace

TEST_CASE("solving only a trail's constraints still forces that part of the type") {
  Counts counts;
  check_property(250, [&] {
    Term term = balanced_term(Calculus::overloaded);
    const Checked checked = check_haskell(write(term));
    RC_LOG() << write(term);
    if (checked.report.ok()) RC_ASSERT(fault_in_trails(checked, counts) == "");
  });
  CHECK(counts.trails >= 500);
  CHECK(counts.short_ones >= 200);
}

TEST_CASE("trails force their parts across definitions, signatures, dependencies and weak types") {
  const auto [path, text] = GENERATE(table<const char*, const char*>({
      {"Test.hs", R"({-# LANGUAGE FunctionalDependencies, FlexibleInstances #-}
module Test where
class Holds c e | c -> e where pop :: c -> e
instance Holds [a] a where pop = head
swap (a, b) = (b, a)
twice f = f . f
turned = twice swap ('x', 'y')
first xs = fst (swap (True, pop xs))
letter = first "abc"
size :: [a] -> Int
size = length
ratio = 3
half = (ratio / 2, size [letter])
shared x = let y = x in (not y, y)
)"},
      {"test.ml", R"(let cell = ref []
let store () = cell := [1.5]
let peek () = List.hd !cell
let rec last = function [x] -> x | _ :: rest -> last rest | [] -> raise Not_found
let pair n = (last ["a"], Printf.sprintf "%d" n)
let both = List.map pair []
)"},
  }));
  const Checked checked = check_text({path}, text);
  REQUIRE(messages(checked.report.diagnostics, *checked.workspace).empty());
  Counts counts;
  CHECK(fault_in_trails(checked, counts).empty());
  INFO(fault_in_trails(checked, counts));
  CHECK(counts.short_ones >= 40);
}

TEST_CASE("a slice conflicts, and does not without any one of its places") {
  std::size_t slices = 0;
  check_property(250, [&] {
    Term term = random_term(Calculus::overloaded);
    const Checked checked = check_haskell(write(term));
    RC_LOG() << write(term);
    if (checked.report.ok() || checked.report.diagnostics.front().code.name == codes::ambiguous_type.name)
      return;
    Problem& problem = *checked.program->problem();
    const std::vector<Related> slice = checked.program->provenance(checked.language->type_syntax())
                                           ->slice(checked.report.diagnostics.front().span);
    const auto conflicts_without = [&](const Related* left_out) {
      const Solution solution = solve_only(problem, [&](ConstraintId id) {
        const SiteId site = problem.constraints[id].origin.site;
        return std::ranges::any_of(slice, [&](const Related& place) {
          return &place != left_out && site && place.span == problem.sites[site].span;
        });
      });
      return std::ranges::any_of(solution.conflicts, [](const Conflict& conflict) {
        return conflict.kind != ConflictKind::ambiguous;
      });
    };
    RC_ASSERT(conflicts_without(nullptr));
    for (const Related& place : slice) RC_ASSERT(!conflicts_without(&place));
    ++slices;
  });
  CHECK(slices >= 100);
}

}  // namespace cairn::test
