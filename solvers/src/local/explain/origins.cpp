#include "local/explain/origins.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "local/explain/tracer.hpp"

namespace cairn::local {
namespace {

constexpr std::size_t most_parts = 3;
constexpr std::size_t most_origins = 3;

class Annotator {
 public:
  Annotator(Diagnostic& diagnostic, Universe& universe, const Sources& sources, const Notation& notation)
      : diagnostic_(diagnostic), tracer_(universe, sources, notation) {}

  /// Returns the kinds of decision on the way.
  std::vector<std::string_view> follow(TypeRef type, std::span<const Focus> parts, std::string_view verb) {
    std::vector<std::string_view> kinds;
    for (const Focus& part : parts.first(std::min(parts.size(), most_parts))) {
      const std::size_t root = tracer_.add_root(type, part);
      for (const std::size_t origin : tracer_.trace(root, part, most_origins)) {
        for (const std::size_t index : tracer_.way_to(origin)) {
          const std::string_view kind = Tracer::kind_of(*tracer_[index].step);
          if (std::ranges::count(kinds, kind) == 0) kinds.push_back(kind);
        }
        note(origin, fmt::format("`{}` is {} because {}", tracer_.part_at(root), verb, cause(origin)));
        for (const std::size_t guess : tracer_.guess_beyond(origin))
          note(guess, "that may go back to this: " + tracer_.words_for(guess));
      }
    }
    return kinds;
  }

 private:
  /// The decision at the origin, after the last choice of a type argument or common type that it led to. A
  /// call around the error merely passes a choice on, if there is another.
  std::string cause(std::size_t origin) const {
    const std::vector<std::size_t> way = tracer_.way_to(origin);
    const Step* choice = nullptr;
    for (auto index = way.rbegin(); index + 1 != way.rend(); ++index) {
      const Step& step = *tracer_[*index].step;
      const bool is_choice = step.kind == Step::Kind::join || step.kind == Step::Kind::inferred;
      const auto is_around = [&](const Step& one) { return one.span.contains(diagnostic_.span); };
      if (is_choice && (choice == nullptr || (is_around(*choice) && !is_around(step)))) choice = &step;
    }
    const std::string lead = choice == nullptr ? ""
                             : choice->kind == Step::Kind::join
                                 ? "it is what the branches have in common, and for one of them "
                                 : Tracer::words_for(*choice->symbol) + " is inferred from here: ";
    return lead + tracer_.words_for(origin);
  }

  void note(std::size_t origin, std::string message) {
    const Step& step = *tracer_[origin].step;
    const bool is_evident = step.span == diagnostic_.span && step.kind != Step::Kind::unconstrained;
    const auto is_repeat = [&](const Related& other) {
      return other.span == step.span && other.message == message;
    };
    if (!is_evident && std::ranges::none_of(diagnostic_.related, is_repeat))
      diagnostic_.related.push_back({step.span, std::move(message), ""});
  }

  Diagnostic& diagnostic_;
  Tracer tracer_;
};

}  // namespace

std::vector<Focus> parts_in_conflict(const Fault& fault, Algebra& algebra) {
  if (fault.found != nullptr && fault.required != nullptr)
    return algebra.conflicts(fault.found, fault.required);
  if (fault.near_misses.size() == 1) return algebra.conflicts(fault.near_misses[0], demand_of(fault));
  // Of an implicit value, the class is a matter of course and the first argument is not.
  const bool has_argument = is_failed_search(fault) && !bare(demand_of(fault))->parts.empty();
  return {has_argument ? Focus{selector_of(*bare(demand_of(fault)), 0)} : Focus()};
}

std::pair<Incident::Part, Incident::Part> add_origins(Diagnostic& diagnostic, const Fault& fault,
                                                      Universe& universe, const Sources& sources,
                                                      const Notation& notation) {
  Algebra algebra(universe, Policy::scala);
  const std::vector<Focus> parts = parts_in_conflict(fault, algebra);
  Annotator annotator(diagnostic, universe, sources, notation);
  std::pair<Incident::Part, Incident::Part> sides;
  if (fault.found != nullptr)
    sides.first = {spell(universe, fault.found, notation).text,
                   annotator.follow(fault.found, parts, "found")};
  if (fault.required == nullptr || fault.unannotated != nullptr) return sides;
  sides.second.type = spell(universe, fault.required, notation).text;
  if (fault.lacking != nullptr || diagnostic.code.name == codes::type_mismatch.name || fault.found != nullptr)
    sides.second.origins = annotator.follow(demand_of(fault), parts, "required");
  return sides;
}

}  // namespace cairn::local
