#include "cairn/framework/graph_provenance.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "cairn/framework/errors.hpp"
#include "provenance/faults.hpp"
#include "provenance/focus.hpp"
#include "provenance/narration.hpp"
#include "provenance/site_index.hpp"
#include "provenance/slice.hpp"

namespace cairn {
namespace provenance {
namespace {

/// What a question is about: a type as it was written, in a derivation.
struct Subject {
  const Derivation* derivation = nullptr;
  TypeId type;
  std::string label;
  /// The parts to follow if there is no focus; all, if this is empty.
  std::optional<Path> conflicting;
  /// If `type` is one side of an equation that fails, the hop onto that side.
  Hop first;
  /// If `type` lies in a qualifier, that, and the path to it there.
  Need need;
  Path within;
  /// Whether the question is for the qualifier itself.
  bool is_need = false;
};

class Graph final : public GraphProvenance {
 public:
  Graph(Program& program, const TypeSyntax& syntax)
      : program_(program),
        problem_(*program.problem()),
        types_(problem_.types()),
        syntax_(syntax),
        sites_(problem_),
        words_(problem_),
        list_(flatten(problem_, Orders()["w"])) {
    // Settling the root as a step records its defaults.
    list_.constraints.push_back(problem_.constraints.add({Settle{}, root_scope, {}}));
    whole_ = derive(problem_, list_.constraints, *program.solution());
    faults_ = find_faults(*whole_, *program.solution());
    for (const TypeId predicate : whole_->solution.assumed) {
      for (const TypeId variable : free_variables(*whole_, predicate))
        assumed_about_[variable].push_back(predicate);
    }
  }

  std::optional<Span> site_at(Span place) override {
    const SiteId site = sites_.smallest_around(place);
    return site ? std::optional(problem_.sites[site].span) : std::nullopt;
  }

  std::vector<TypedSite> typed_sites() override {
    std::vector<TypedSite> all;
    for (const SiteId site : sites_.all()) {
      const TypeId type = problem_.sites[site].type;
      all.push_back({problem_.sites[site].span,
                     Narrator(*whole_, syntax_).print_qualified(type, "", context_of(type)).text});
    }
    return all;
  }

  bool is_at_fault(Span site) override { return fault_at(site) != nullptr; }

  std::string type_at(Span site, Side side) override {
    const Subject subject = subject_of(site, side);
    Narrator narrator(*subject.derivation, syntax_);
    return print(subject, "", narrator).text;
  }

  TrailStep start(Span site, Side side, std::string_view focus) override {
    const Subject subject = subject_of(site, side);
    Narrator narrator(*subject.derivation, syntax_);
    const TypeId type = subject.derivation->solution.substitution.apply(subject.type);
    const std::optional<Path> chosen =
        focus.empty() ? subject.conflicting : read_focus(focus, type, program_, syntax_);
    if (!focus.empty() && (!chosen || subject.is_need))
      throw FocusError(
          fmt::format("the type `{}` has no part that fits `{}`", print(subject, "", narrator).text, focus));
    const StepId root = add_root(site, subject, chosen.value_or(""), narrator);
    if (subject.is_need) {
      graft(root, narrator.tell_need(subject.need, subject.type, false), subject);
    } else if (focus.empty() && chosen) {
      follow(root, subject, type, *chosen, narrator);
      follow_cycle(root, subject, *chosen, narrator);
    } else {
      const std::vector<Path> parts = parts_within(types_, type, chosen.value_or(""));
      for (const Path& part : parts)
        follow(root, subject, type, part, narrator, parts.size() > 1 ? 2 : SIZE_MAX);
    }
    return steps_[root].step;
  }

  std::optional<TrailStep> contrast(Span site, std::string_view intended) override {
    std::vector<Diagnostic> problems;
    const std::optional<SchemeId> scheme = program_.parse_type(intended, problems);
    if (!scheme) throw FocusError(problems.empty() ? "that type cannot be read" : problems.front().message);
    std::vector<TypeId> variables;
    for (const NameId name : types_.variable_names(*scheme)) variables.push_back(types_.rigid(name, 0, {}));
    const Subject subject = subject_of(site, Side::actual);
    const TypeId type = subject.derivation->solution.substitution.apply(subject.type);
    const std::optional<Path> part =
        find_difference(types_, type, types_.instantiate(types_[*scheme].body, variables));
    if (!part) return std::nullopt;
    Narrator narrator(*subject.derivation, syntax_);
    const StepId root = add_root(site, subject, *part, narrator);
    follow(root, subject, type, *part, narrator);
    return steps_[root].step;
  }

  std::vector<TrailStep> expand(StepId step) override {
    if (!steps_.contains(step)) throw MisuseError("a step was expanded that this provenance did not give");
    std::vector<TrailStep> next;
    for (const StepId child : steps_[step].children) next.push_back(steps_[child].step);
    return next;
  }

  std::vector<ConstraintId> constraints_of(StepId origin) override {
    std::vector<ConstraintId> found = steps_[origin].constraints;
    if (steps_[origin].has_side_conditions) found = connected_constraints(problem_, list_, found);
    std::ranges::sort(found);
    found.erase(std::unique(found.begin(), found.end()), found.end());
    return found;
  }

  std::vector<Related> slice(Span site) override {
    const Fault* fault = fault_at(site);
    if (fault == nullptr) return {};
    const ConstraintId cause = fault->cause(*whole_);
    std::vector<ConstraintId> on_trails{cause};
    for (const Side side : {Side::actual, Side::expected}) {
      StepId step = start(site, side, "").id;
      while (steps_[step].step.forces.empty() && !steps_[step].children.empty())
        step = steps_[step].children.front();
      std::ranges::copy(steps_[step].constraints, std::back_inserter(on_trails));
    }
    std::vector<ConstraintId> minimal =
        fault->is_ambiguous ? on_trails : minimal_conflict(problem_, list_.constraints, on_trails);
    if (minimal.empty()) {
      std::vector<ConstraintId> around = connected_constraints(problem_, list_, on_trails);
      std::erase_if(around, [&](ConstraintId id) {
        return id != cause &&
               std::ranges::any_of(faults_, [&](const Fault& other) { return other.cause(*whole_) == id; });
      });
      minimal = minimal_conflict(problem_, list_.constraints, around);
    }
    return places_of(minimal);
  }

 private:
  struct Node {
    TrailStep step;
    std::vector<StepId> children;
    /// Of an origin: those of its whole trail.
    std::vector<ConstraintId> constraints;
    bool has_side_conditions = false;
  };

  static std::vector<TypeId> free_variables(const Derivation& derivation, TypeId type) {
    std::vector<TypeId> found;
    derivation.solution.substitution.free_variables(type, found);
    return found;
  }

  std::vector<TypeId> context_of(TypeId type) const {
    std::vector<TypeId> context;
    for (const TypeId variable : free_variables(*whole_, type)) {
      if (const auto found = assumed_about_.find(variable); found != assumed_about_.end())
        context.insert(context.end(), found->second.begin(), found->second.end());
    }
    return context;
  }

  PrintedType print(const Subject& subject, std::string_view path, Narrator& narrator) const {
    if (subject.is_need) {
      const TypeId any = types_.variable(0);
      const Type need = types_[subject.need.predicate];
      if (subject.within != "r") return narrator.print(subject.need.predicate, subject.within);
      return narrator.print_qualified(any, "", std::array{types_.apply(need.function(), any)});
    }
    const bool is_plain = subject.derivation == whole_.get() && !subject.conflicting;
    return narrator.print_qualified(subject.type, path,
                                    is_plain ? context_of(subject.type) : std::vector<TypeId>());
  }

  const Fault* fault_at(Span site) const {
    auto found = std::ranges::find_if(
        faults_, [&](const Fault& fault) { return !fault.places.empty() && fault.places[0] == site; });
    if (found == faults_.end())
      found = std::ranges::find_if(
          faults_, [&](const Fault& fault) { return std::ranges::count(fault.places, site) > 0; });
    return found == faults_.end() ? nullptr : &*found;
  }

  Subject subject_of(const Fault& fault, Side side) const {
    const Substitution& known = whole_->solution.substitution;
    const Origin& origin = problem_.constraints[fault.cause(*whole_)].origin;
    Subject subject{whole_.get()};
    if (fault.link) {
      const Link& link = whole_->links[fault.link];
      const Wording& wording = problem_.workspace().reasons[origin.reason];
      const bool is_actual = side == Side::actual;
      subject.type = is_actual ? link.left : link.right;
      subject.label = words_.label(is_actual ? wording.actual_label : wording.expected_label, link.cause);
      subject.conflicting = find_difference(types_, known.apply(link.left), known.apply(link.right));
      subject.first = {is_actual ? Hop::Kind::to_left : Hop::Kind::to_right, fault.link, ""};
      return subject;
    }
    subject.type = fault.subject;
    subject.need = fault.need;
    subject.within = find_part(types_, known.apply(fault.need.predicate), known.apply(fault.subject)).value();
    subject.conflicting = "";
    subject.is_need = fault.is_number == (side == Side::actual);
    const std::string name = words_.phrase(origin.site);
    subject.label = fault.is_number ? (subject.is_need ? name + " has type" : "but the type needed is")
                                    : (subject.is_need ? "but it needs" : name + " is used with");
    return subject;
  }

  Subject subject_of(Span place, Side side) {
    if (const Fault* fault = fault_at(place)) return subject_of(*fault, side);
    const SiteId site = sites_.smallest_around(place);
    if (!site) throw FocusError("nothing there has a type");
    const TypeId type = problem_.sites[site].type;
    if (side == Side::actual) return {whole_.get(), type, words_.phrase(site) + " has type"};
    if (std::exchange(hole_, site) != site)
      with_hole_ = derive(problem_, list_.constraints, *program_.solution(), sites_.constraints_inside(site));
    return {with_hole_.get(), type, fmt::format("the type needed in place of {} is", words_.phrase(site))};
  }

  StepId add_root(Span site, const Subject& subject, const Path& part, Narrator& narrator) {
    return steps_.add({{StepId(steps_.size()), site, subject.label, print(subject, part, narrator), ""}});
  }

  void follow(StepId root, const Subject& subject, TypeId type, const Path& part, Narrator& narrator,
              std::size_t most_origins = SIZE_MAX) {
    if (!part_at(types_, type, part)) return;
    const std::size_t arity = arity_at(types_, type, part);
    const Path to_head = subject.within + part + Path(arity, 'l');
    const TypeId written = subject.need.cause ? subject.need.predicate : subject.type;
    for (const Route& route : subject.first.link
                                  ? narrator.search.origins({subject.first.kind, subject.first.link, to_head})
                                  : narrator.search.origins(written, to_head)) {
      if (subject.need.cause && route.need.cause && !route.is_defaulted) continue;
      Story story = narrator.tell(route, part_at(types_, type, part), arity);
      if (story.steps.empty()) continue;
      graft(root, std::move(story), subject);
      if (--most_origins == 0) return;
    }
  }

  /// A variable that would contain itself has no origin but the way round.
  void follow_cycle(StepId root, const Subject& subject, const Path& part, Narrator& narrator) {
    if (!subject.first.link) return;
    const Substitution& known = whole_->solution.substitution;
    const Link& link = whole_->links[subject.first.link];
    const TypeId other = subject.type == link.left ? link.right : link.left;
    const TypeId variable = part_at(types_, known.apply(subject.type), part);
    const TypeId whole = part_at(types_, known.apply(other), part);
    const std::optional<Path> inside =
        types_[variable].kind == TypeKind::variable ? find_part(types_, whole, variable) : std::nullopt;
    const std::optional<Landing> from = descend(types_, subject.type, part);
    const std::optional<Landing> to = inside ? descend(types_, other, part + *inside) : std::nullopt;
    if (const std::optional<Route> route = from && to ? narrator.search.between(*from, *to) : std::nullopt)
      graft(root, narrator.tell_cycle(*route, variable, whole), subject);
  }

  /// Adds the story's steps under `root`, unless it ends where an earlier one does.
  void graft(StepId root, Story story, const Subject& subject) {
    if (story.steps.empty()) return;
    for (StepId known(root.index + 1); steps_.contains(known); ++known.index) {
      const TrailStep& step = steps_[known].step;
      if (!step.forces.empty() && step.span == story.steps.back().span &&
          step.message == story.steps.back().message)
        return;
    }
    StepId at = root;
    for (TrailStep& step : story.steps) {
      const std::vector<StepId>& children = steps_[at].children;
      const auto shared = std::ranges::find_if(children, [&](StepId child) {
        const TrailStep& known = steps_[child].step;
        return known.span == step.span && known.message == step.message && known.forces.empty() &&
               step.forces.empty() && known.type.marks == step.type.marks;
      });
      if (shared != children.end()) {
        at = *shared;
        continue;
      }
      step.id = StepId(steps_.size());
      steps_[at].children.push_back(step.id);
      at = steps_.add({std::move(step)});
    }
    if (subject.need.cause) story.constraints.push_back(subject.need.cause);
    steps_[at].constraints = std::move(story.constraints);
    steps_[at].has_side_conditions = story.has_side_conditions;
  }

  /// One for each span, with what its context demands if that is among the constraints.
  std::vector<Related> places_of(std::span<const ConstraintId> constraints) const {
    std::map<std::tuple<FileId, std::uint32_t, std::uint32_t>, Related> places;
    for (const ConstraintId id : constraints) {
      Remark remark = words_.in_slice(id);
      const Span span = remark.span;
      Related& place = places[{span.file, span.begin, ~span.end}];
      if (place.message.empty() || problem_.trees.is_from_parent(id))
        place = {span, std::move(remark.message), ""};
    }
    std::vector<Related> ordered;
    ordered.reserve(places.size());
    for (auto& [key, place] : places) ordered.push_back(std::move(place));
    return ordered;
  }

  Program& program_;
  Problem& problem_;
  TypeStore& types_;
  const TypeSyntax& syntax_;
  SiteIndex sites_;
  StepWords words_;
  ConstraintList list_;
  std::unique_ptr<Derivation> whole_;
  std::vector<Fault> faults_;
  std::unordered_map<TypeId, std::vector<TypeId>> assumed_about_;
  /// The latest site whose expected type was asked for, and the derivation without it.
  SiteId hole_;
  std::unique_ptr<Derivation> with_hole_;
  Store<StepId, Node> steps_;
};

}  // namespace
}  // namespace provenance

std::unique_ptr<GraphProvenance> graph_provenance(Program& program, const TypeSyntax& syntax) {
  if (program.problem() == nullptr || program.solution() == nullptr) return nullptr;
  return std::make_unique<provenance::Graph>(program, syntax);
}

std::unique_ptr<Provenance> Program::provenance(const TypeSyntax& syntax) {
  return graph_provenance(*this, syntax);
}

}  // namespace cairn
