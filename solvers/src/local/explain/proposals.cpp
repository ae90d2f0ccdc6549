#include "local/explain/proposals.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "local/explain/tracer.hpp"

namespace cairn::local {
namespace {

constexpr std::size_t most_origins = 4;
/// Of a long way, only so many steps at its two ends are tried.
constexpr std::size_t steps_at_each_end = 12;

/// The type that one part should have instead.
struct Wish {
  Focus focus;
  TypeRef part;
};

class Proposer {
 public:
  Proposer(const Fault& fault, const Derivation& derivation, Universe& universe, const FrontEnd& front_end,
           const Sources& sources, const Notation& notation)
      : fault_(fault),
        derivation_(derivation),
        universe_(universe),
        algebra_(universe, Policy::scala),
        front_end_(front_end),
        sources_(sources),
        notation_(notation),
        tracer_(universe, sources, notation) {}

  std::vector<Fix> run() {
    if (fault_.found != nullptr && fault_.required != nullptr) reconcile();
    for (const TypeRef near : fault_.near_misses)
      follow(fault_.lacking, wishes_from(near, algebra_.conflicts(near, fault_.lacking)));
    for (const std::string& witness : fault_.witnesses)
      add(fmt::format("pass `{}` explicitly", witness), front_end_.supply(sources_, *fault_.term, witness),
          witness.size());
    if (fault_.unannotated != nullptr) annotate(*fault_.unannotated);
    std::ranges::stable_sort(proposals_, {},
                             [](const Proposal& one) { return std::pair(one.size, one.distance); });
    std::vector<Fix> fixes;
    for (Proposal& proposal : proposals_) {
      const auto is_it = [&](const Fix& fix) {
        return fix.edits[0].span == proposal.fix.edits[0].span && fix.title == proposal.fix.title;
      };
      if (std::ranges::none_of(fixes, is_it)) fixes.push_back(std::move(proposal.fix));
    }
    return fixes;
  }

 private:
  struct Proposal {
    Fix fix;
    /// The characters of the types that it writes, and the steps between it and the origin.
    std::size_t size;
    std::size_t distance;
  };
  /// What one decision should have given.
  struct Change {
    const Step* step;
    TypeRef type;
    std::size_t distance;
  };

  std::vector<Wish> wishes_from(TypeRef model, const std::vector<Focus>& parts) {
    std::vector<Wish> wishes;
    wishes.reserve(parts.size());
    for (const Focus& part : parts) wishes.push_back({part, algebra_.select(model, part).type});
    return wishes;
  }

  /// The required type may grow to hold both, or either type become like the other.
  void reconcile() {
    const std::vector<Focus> parts = algebra_.conflicts(fault_.found, fault_.required);
    std::vector<Wish> wishes = wishes_from(fault_.found, parts);
    follow(fault_.required, wishes);
    for (Wish& wish : wishes)
      wish.part = algebra_.weak_join({wish.part, algebra_.select(fault_.required, wish.focus).type});
    follow(fault_.required, wishes);
    follow(fault_.found, wishes_from(fault_.required, parts));
  }

  /// Without the components that say nothing. Null if no others are left.
  TypeRef telling(TypeRef type) {
    Types parts = is(type, Type::Kind::both) ? bare(type)->parts : Types{type};
    std::erase_if(
        parts, [](TypeRef part) { return class_of(part) != nullptr && class_of(part)->is(Symbol::vague); });
    if (parts.size() < 2) return parts.empty() ? nullptr : parts[0];
    return universe_.make({.kind = Type::Kind::both, .parts = std::move(parts)});
  }

  void follow(TypeRef type, const std::vector<Wish>& wishes) {
    std::vector<Change> changes;
    for (const Wish& wish : wishes) {
      const TypeRef part = telling(wish.part);
      if (part == nullptr) return;
      for (const std::size_t origin : tracer_.trace(tracer_.add_root(type), wish.focus, most_origins))
        gather(tracer_.way_to(origin), part, changes);
    }
    for (const Change& change : changes) write(change, changes);
  }

  void gather(const std::vector<std::size_t>& way, TypeRef part, std::vector<Change>& changes) {
    for (std::size_t distance = 0; distance < way.size(); ++distance) {
      if (distance >= steps_at_each_end && distance + steps_at_each_end < way.size()) continue;
      const Waypoint& point = tracer_[way[distance]];
      auto known = std::ranges::find(changes, point.step, &Change::step);
      const TypeRef updated =
          algebra_.update(known != changes.end() ? known->type : point.type, point.focus, part);
      if (updated == nullptr) continue;
      // Where several bounds were joined, the choice itself is what went wrong, and none of the bounds.
      const bool is_choice = point.step->kind == Step::Kind::inferred && point.next.size() > 1;
      (known != changes.end() ? *known : changes.emplace_back()) = {point.step, updated,
                                                                    is_choice ? 0 : distance + 1};
    }
  }

  /// Empty if it cannot be written.
  std::string written(TypeRef type) {
    const TypeRef known = universe_.resolve(type);
    const bool is_whole =
        !known->has(Type::holes | Type::errors | Type::variables) && !is(known, Type::Kind::method);
    return is_whole ? spell(universe_, known, notation_).text : "";
  }

  void write(const Change& change, const std::vector<Change>& all) {
    const Step& step = *change.step;
    const std::string type = written(change.type);
    if (type.empty()) return;
    if (step.kind == Step::Kind::inferred || step.kind == Step::Kind::unconstrained)
      return instantiate(change, all);
    if (step.kind == Step::Kind::binder && step.term != nullptr)
      return add(fmt::format("declare `{}` as `{}`", step.symbol->name, type),
                 front_end_.annotate(sources_, *step.symbol, type), type.size(), change.distance);
    const auto defines_it = [&](const Change& other) {
      return other.step->kind == Step::Kind::binder && other.step->term == step.term;
    };
    if (step.term == nullptr || step.span == fault_.diagnostic.span || step.kind > Step::Kind::join ||
        (step.term->flags & Term::synthetic) != 0 || std::ranges::any_of(all, defines_it))
      return;
    add(fmt::format("give `{}` the type `{}`", quoted_source(sources_, step.span), type),
        front_end_.ascribe(sources_, *step.term, type), type.size(), change.distance);
  }

  void instantiate(const Change& change, const std::vector<Change>& all) {
    const Term* site = change.step->symbol->site;
    const auto instance = derivation_.instances.find(site);
    if (instance == derivation_.instances.end() || (site->flags & Term::synthetic) != 0) return;
    std::vector<std::string> arguments;
    for (const Symbol* variable : instance->second) {
      const auto changed =
          std::ranges::find_if(all, [&](const Change& other) { return other.step->symbol == variable; });
      if (arguments.emplace_back(written(changed != all.end() ? changed->type : variable->type)).empty())
        return;
    }
    const std::string types = fmt::format("{}", fmt::join(arguments, ", "));
    add(fmt::format("give `{}` the type argument{} `{}`",
                    site->name.empty() ? quoted_source(sources_, site->span) : site->name,
                    arguments.size() == 1 ? "" : "s", types),
        front_end_.instantiate(sources_, *site, types), types.size(), change.distance);
  }

  /// A definition gets the type of what is sound in it, and a function those that its call came to.
  void annotate(const Symbol& symbol) {
    if (symbol.definition != nullptr) {
      TypeRef result = symbol.type;
      while (result != nullptr && (is(result, Type::Kind::method) || is(result, Type::Kind::polymorphic)))
        result = bare(result)->parts.back();
      const std::string type =
          result != nullptr && telling(result) != nullptr ? written(telling(result)) : "";
      if (!type.empty())
        add(fmt::format("declare `{}` as `{}`", symbol.name, type),
            front_end_.annotate(sources_, symbol, type), type.size());
      return;
    }
    const Symbols& parameters = fault_.term->symbols;
    if (fault_.required == nullptr || !universe_.is_function(fault_.required)) return;
    Fix fix{"write the types of the parameters", {}};
    for (std::size_t index = 0; index < parameters.size(); ++index) {
      if (!is(parameters[index]->type, Type::Kind::error)) continue;
      const TypeRef offered = bare(fault_.required)->parts[index];
      const std::string type = class_of(offered) != universe_.bottom->symbol ? written(offered) : "";
      const std::optional<Edit> edit =
          type.empty() ? std::nullopt : front_end_.annotate(sources_, *parameters[index], type);
      if (!edit) return;
      fix.edits.push_back(*edit);
    }
    if (!fix.edits.empty()) proposals_.push_back({std::move(fix), 0, 0});
  }

  void add(std::string title, const std::optional<Edit>& edit, std::size_t size, std::size_t distance = 0) {
    if (edit) proposals_.push_back({{std::move(title), {*edit}}, size, distance});
  }

  const Fault& fault_;
  const Derivation& derivation_;
  Universe& universe_;
  Algebra algebra_;
  const FrontEnd& front_end_;
  const Sources& sources_;
  Notation notation_;
  Tracer tracer_;
  std::vector<Proposal> proposals_;
};

}  // namespace

std::vector<Fix> propose_fixes(const Fault& fault, const Derivation& derivation, Universe& universe,
                               const FrontEnd& front_end, const Sources& sources, const Notation& notation) {
  return Proposer(fault, derivation, universe, front_end, sources, notation).run();
}

}  // namespace cairn::local
