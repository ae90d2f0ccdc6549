#include <fmt/core.h>

#include <algorithm>
#include <map>

#include "cairn/solvers/local.hpp"
#include "local/explain/focus_text.hpp"
#include "local/explain/origins.hpp"
#include "local/explain/tracer.hpp"

namespace cairn::local {
namespace {

constexpr std::size_t origins_of_one_part = 8;
constexpr std::size_t origins_of_each_part = 3;
constexpr std::size_t most_parts = 12;

TypeRef final_type(const Judgement& judgement) {
  const bool is_adapted = judgement.adapted != nullptr && !is(judgement.adapted, Type::Kind::error);
  return is_adapted ? judgement.adapted : judgement.type;
}

class LocalProvenance final : public Provenance {
 public:
  LocalProvenance(Module& module, const Derivation& derivation, const Sources& sources, FileId file,
                  const Notation& notation)
      : universe_(module.universe),
        algebra_(universe_, Policy::scala),
        sources_(sources),
        file_(file),
        notation_(notation),
        tracer_(universe_, sources, notation) {
    for (const Judgement& judgement : derivation.judgements) {
      const bool is_written = judgement.term == nullptr || (judgement.term->flags & Term::synthetic) == 0;
      if (judgement.span.file == file && judgement.type != nullptr && judgement.subject.empty() && is_written)
        sites_.try_emplace(key(judgement.span), &judgement);
    }
    for (const Fault& fault : derivation.faults) {
      const bool has_sides = (fault.found != nullptr && fault.required != nullptr) || is_failed_search(fault);
      if (fault.diagnostic.span.file == file && has_sides)
        faults_.try_emplace(key(fault.diagnostic.span), &fault);
    }
  }

  std::optional<Span> site_at(Span place) override {
    if (place.begin == place.end) ++place.end;
    for (auto site = sites_.upper_bound({place.begin, SIZE_MAX}); site != sites_.begin();) {
      if ((--site)->second->span.contains(place)) return site->second->span;
    }
    return std::nullopt;
  }

  std::vector<TypedSite> typed_sites() override {
    std::vector<TypedSite> all;
    for (const auto& [place, judgement] : sites_) {
      if (!is(final_type(*judgement), Type::Kind::error))
        all.push_back({judgement->span, text(final_type(*judgement))});
    }
    return all;
  }

  bool is_at_fault(Span site) override { return fault_at(site) != nullptr; }
  std::string type_at(Span site, Side side) override { return text(type_of(site, side)); }

  TrailStep start(Span site, Side side, std::string_view focus) override {
    universe_.renew_budget(0);
    const TypeRef type = type_of(site, side);
    if (!focus.empty()) return begin(site, side, {read_focus(universe_, type, focus, notation_)}, true);
    const Fault* fault = fault_at(site);
    if (fault != nullptr && (side == Side::expected || fault->found != nullptr))
      return begin(site, side, parts_in_conflict(*fault, algebra_), true);
    std::vector<Focus> parts;
    for (Spelling::Part& part : spell(universe_, type, notation_).parts)
      parts.push_back(std::move(part.focus));
    return begin(site, side, parts, false);
  }

  std::optional<TrailStep> contrast(Span site, std::string_view intended) override {
    universe_.renew_budget(0);
    const std::optional<Focus> part =
        first_difference(universe_, type_of(site, Side::actual), intended, notation_);
    return part ? std::optional(begin(site, Side::actual, {*part}, true)) : std::nullopt;
  }

  std::vector<TrailStep> expand(StepId step) override {
    std::vector<TrailStep> steps;
    for (const std::size_t next : tracer_[step.index].next) {
      const Waypoint& point = tracer_[next];
      steps.push_back({StepId(next), point.step->span, tracer_.words_for(next),
                       print(universe_, point.type, std::array{point.focus}, notation_),
                       point.next.empty() ? tracer_.part_at(next) : ""});
    }
    return steps;
  }

  std::vector<Related> slice(Span site) override {
    const Fault* fault = fault_at(site);
    if (fault == nullptr) return {};
    universe_.renew_budget(0);
    std::vector<Related> places;
    const std::vector<Focus> conflicts = parts_in_conflict(*fault, algebra_);
    if (fault->found == nullptr)
      places.push_back({site, fmt::format("this needs an implicit `{}`", text(demand_of(*fault))), ""});
    for (const TypeRef side : {fault->found, demand_of(*fault)}) {
      if (side == nullptr) continue;
      for (const std::size_t origin :
           tracer_.trace(tracer_.add_root(side), conflicts.empty() ? Focus() : conflicts[0], 1)) {
        for (const std::size_t index : tracer_.way_to(origin)) {
          const Span span = tracer_[index].step->span;
          if (std::ranges::count(places, span, &Related::span) == 0)
            places.push_back({span, tracer_.words_for(index), ""});
        }
      }
    }
    std::ranges::stable_sort(
        places, {}, [](const Related& place) { return std::pair(place.span.file.index, place.span.begin); });
    return places;
  }

  std::vector<Premise> derivation(Span site, std::size_t depth) override {
    std::vector<Premise> premises;
    const std::optional<Span> known = sites_.contains(key(site)) ? site : site_at(site);
    if (!known) return premises;
    for (std::vector<std::pair<const Judgement*, std::size_t>> rest{{sites_.at(key(*known)), 0}};
         !rest.empty();) {
      const auto [judgement, level] = rest.back();
      rest.pop_back();
      premises.push_back(premise(*judgement, level));
      for (auto next = judgement->premises.rbegin(); level < depth && next != judgement->premises.rend();
           ++next)
        rest.emplace_back(*next, level + 1);
    }
    return premises;
  }

 private:
  /// Of sites that start together, the longer comes first.
  using Key = std::pair<std::uint32_t, std::size_t>;
  static Key key(Span span) { return {span.begin, UINT32_MAX - span.end}; }

  std::string text(TypeRef type) const { return spell(universe_, type, notation_).text; }

  const Fault* fault_at(Span site) const {
    const auto found = faults_.find(key(site));
    return site.file == file_ && found != faults_.end() ? found->second : nullptr;
  }

  TypeRef type_of(Span site, Side side) const {
    const Fault* fault = fault_at(site);
    if (fault != nullptr && side == Side::expected) return demand_of(*fault);
    if (fault != nullptr && fault->found != nullptr) return fault->found;
    const auto found = sites_.find(key(site));
    if (found == sites_.end()) return universe_.error;
    const Judgement& judgement = *found->second;
    return side == Side::actual            ? final_type(judgement)
           : judgement.expected != nullptr ? judgement.expected
                                           : universe_.hole;
  }

  TrailStep begin(Span site, Side side, const std::vector<Focus>& parts, bool is_marked) {
    const TypeRef type = type_of(site, side);
    const std::size_t root = tracer_.add_root(type);
    for (const Focus& part : std::span(parts).first(std::min(parts.size(), most_parts)))
      tracer_.trace(root, part, parts.size() == 1 ? origins_of_one_part : origins_of_each_part, site);
    const Fault* fault = fault_at(site);
    const std::string_view verb = side == Side::actual                          ? "has type"
                                  : fault != nullptr && fault->found == nullptr ? "needs an implicit"
                                                                                : "is required to be";
    return {StepId(root), site, fmt::format("`{}` {}", quoted_source(sources_, site), verb),
            print(universe_, type, std::span(parts).first(is_marked ? parts.size() : 0), notation_), ""};
  }

  Premise premise(const Judgement& judgement, std::size_t depth) const {
    const auto shown = [&](TypeRef type) {
      return type == nullptr || is(type, Type::Kind::hole) || is(type, Type::Kind::error) ? "" : text(type);
    };
    Premise made{depth,
                 judgement.span,
                 std::string(judgement.rule),
                 judgement.subject.empty() ? quoted_source(sources_, judgement.span) : judgement.subject,
                 shown(judgement.expected),
                 shown(judgement.type),
                 shown(judgement.adapted),
                 judgement.holds};
    if (made.adapted == made.type) made.adapted.clear();
    return made;
  }

  Universe& universe_;
  Algebra algebra_;
  const Sources& sources_;
  FileId file_;
  Notation notation_;
  Tracer tracer_;
  std::map<Key, const Judgement*> sites_;
  std::map<Key, const Fault*> faults_;
};

}  // namespace

std::unique_ptr<Provenance> provenance_of(Module& module, const Derivation& derivation,
                                          const Sources& sources, FileId file, const Notation& notation) {
  return std::make_unique<LocalProvenance>(module, derivation, sources, file, notation);
}

}  // namespace cairn::local
