#include <fmt/format.h>

#include <algorithm>

#include "classes/messages.hpp"

namespace cairn::directive {
namespace {

std::string_view name_of(LawKind kind) {
  return kind == LawKind::never      ? "a `never` directive"
         : kind == LawKind::close    ? "a `close` directive"
         : kind == LawKind::disjoint ? "a `disjoint` directive"
                                     : "an invariant";
}

/// Each check reports what it finds, and returns whether the directive can stay.
class Reconciler {
 public:
  Reconciler(Workspace& workspace, const ClassDirectives& directives, std::vector<Diagnostic>& problems)
      : workspace_(workspace),
        types_(workspace.types),
        all_(directives),
        problems_(problems),
        none_(types_) {}

  bool check(Law& law) {
    const std::size_t known = problems_.size();
    if (law.text->kind == LawKind::never) {
      check_never(law);
    } else if (law.text->kind == LawKind::close) {
      check_close(law);
    } else {
      check_sets(law);
    }
    return problems_.size() == known;
  }

  bool check(const Default& choice) {
    const std::size_t known = problems_.size();
    for (const TypeId type : choice.types) {
      if (!is_member(choice.class_name, type))
        report(choice, fmt::format("{} cannot be a default for {}: it is no instance of it",
                                   quote(choice, type), quote(choice, choice.class_name)));
    }
    for (const Default& other : all_.defaults) {
      if (&other == &choice || choice.shape.body || other.shape.body) continue;
      if (other.class_name == choice.class_name && &other < &choice && other.types != choice.types) {
        report(choice, fmt::format("{} already has a `default` directive", quote(choice, choice.class_name)),
               &other);
      } else if (other.class_name != choice.class_name && is_subclass(choice.class_name, other.class_name)) {
        check_coherence(choice, other);
      }
    }
    return problems_.size() == known;
  }

 private:
  template <typename Directive>
  std::string quote(const Directive& directive, TypeId type) const {
    return fmt::format("`{}`", directive.reading->print(types_.scheme({0, {}, type})));
  }

  template <typename Directive>
  void report(const Directive& directive, std::string message, const Directive* other = nullptr) {
    Diagnostic& conflict = problems_.emplace_back(
        codes::directive_conflict, directive.reading->placed(directive.text->span), std::move(message));
    if (other != nullptr)
      conflict.related.push_back({other->reading->placed(other->text->span), "the other is here", ""});
  }

  bool is_of_library(const Instance& instance) const {
    return !instance.span.file || workspace_.sources[instance.span.file].is_library();
  }

  void report_instance(const Law& law, const Instance& instance) {
    const std::string head = quote(law, instance.head);
    if (is_of_library(instance))
      return report(law, fmt::format("this directive contradicts the library's instance {}", head));
    const std::string words = words_about(law, instance);
    problems_
        .emplace_back(codes::directive_conflict, instance.span,
                      fmt::format("the instance {} contradicts {}{}{}", head, name_of(law.text->kind),
                                  words.empty() ? "" : ": ", words))
        .related.push_back({law.reading->placed(law.text->span), "the directive is here", ""});
  }

  std::vector<const Instance*> instances_of(TypeId name) const {
    std::vector<const Instance*> found;
    for (const InstanceId id : workspace_.classes.instances_of(name)) {
      if (none_.head(workspace_.classes[id].head) == name) found.push_back(&workspace_.classes[id]);
    }
    return found;
  }

  const Instance* instance_for(TypeId predicate) const {
    std::vector<TypeId> unused;
    const ClassEnvironment::Lookup found = workspace_.classes.lookup(none_, predicate, unused);
    return found.match == Match::yes ? &workspace_.classes[found.instance] : nullptr;
  }

  bool is_member(TypeId name, TypeId type) const {
    return workspace_.classes.entails(none_, {}, types_.apply(name, type));
  }

  bool is_subclass(TypeId name, TypeId superclass) const {
    const TypeId any = types_.rigid({}, 0, {});
    return workspace_.classes.implies(none_, types_.apply(name, any), types_.apply(superclass, any));
  }

  bool covers(const Scheme& general, const Scheme& specific) const {
    return fits(none_, general, with_rigids(types_, specific)) == Match::yes;
  }

  void check_never(const Law& law) {
    const TypeId predicate = with_rigids(types_, law.subject);
    const Instance* general =
        workspace_.classes.entails(none_, {}, predicate) ? instance_for(predicate) : nullptr;
    for (const Instance* instance : instances_of(none_.head(predicate))) {
      if (instance == general || covers(law.subject, {instance->variables, {}, instance->head}))
        report_instance(law, *instance);
    }
    for (const Law& other : std::span(all_.laws.data(), static_cast<std::size_t>(&law - all_.laws.data()))) {
      if (other.text->kind == LawKind::never) check_overlap(law, other);
    }
  }

  // Heeren 2005, example 11.1.
  void check_overlap(const Law& law, const Law& other) {
    Substitution unifier(types_, types_.variable_count());
    const TypeId own = with_variables(types_, law.subject);
    if (!unifier.unify(own, with_variables(types_, other.subject))) return;
    if (covers(law.subject, other.subject) && covers(other.subject, law.subject)) {
      // Of two files that say the same, the first has the word.
      if (law.reading == other.reading) report(law, "this `never` directive is given twice", &other);
      return;
    }
    const SchemeId overlap = unifier.detach(types_.scheme({0, {}, own}));
    const Scheme common = types_[overlap];
    const auto is_for_overlap = [&](const Law& third) {
      return third.text->kind == LawKind::never && covers(third.subject, common) &&
             covers(common, third.subject);
    };
    if (std::ranges::any_of(all_.laws, is_for_overlap)) return;
    const std::string text = law.reading->print(overlap);
    report(law, fmt::format("two `never` directives overlap, so it is unclear which speaks for `{}`", text),
           &other);
    problems_.back().hints.push_back(fmt::format("add a third, for `{}`", text));
  }

  void check_close(Law& law) {
    for (const Instance* instance : instances_of(law.subject.body)) {
      if (!is_of_library(*instance) && std::ranges::count(law.open_in, instance->span.file) == 0)
        report_instance(law, *instance);
      if (!law.inclusions.empty())
        law.inclusions.front().second.members.push_back(
            {instance->variables, {}, types_[instance->head].argument()});
    }
  }

  void check_sets(const Law& law) {
    std::vector<Scheme> listed;
    for (const auto& [inner, outer] : law.inclusions) {
      add_listed(inner, listed);
      add_listed(outer, listed);
      const bool is_pair = law.text->kind == LawKind::disjoint;
      for (std::size_t side = 0; is_pair && side < 2; ++side) {
        const TypeId name = inner.sides[side].class_name;
        const TypeId other = inner.sides[1 - side].class_name;
        if (is_subclass(name, other))
          return report(law, fmt::format("every instance of {} is one of {}, so they cannot be disjoint",
                                         quote(law, name), quote(law, other)));
      }
    }
    const std::size_t known = problems_.size();
    for (const Scheme& member : listed) check_type(law, member, true);
    for (const TypeId name : law.classes) {
      for (const Instance* instance : instances_of(name)) {
        // A mistaken directive can contradict the library many times over.
        if (problems_.size() == known || !is_of_library(*instance))
          check_type(law, {instance->variables, {}, types_[instance->head].argument()}, false);
      }
    }
  }

  void check_type(const Law& law, const Scheme& member, bool is_listed) {
    const TypeId type = with_rigids(types_, member);
    const auto is_in = [&](TypeId name) {
      return instance_for(types_.apply(name, type)) != nullptr ? Match::yes : Match::no;
    };
    if (!breaks(law, none_, type, is_in)) return;
    const Instance* latest = nullptr;
    for (const TypeId name : law.classes) {
      const Instance* instance = instance_for(types_.apply(name, type));
      const auto rank = [&](const Instance* one) { return std::pair(!is_of_library(*one), one); };
      if (instance != nullptr && (latest == nullptr || rank(latest) < rank(instance))) latest = instance;
    }
    // An invariant between sets withdraws the library's instances that break it.
    if (latest != nullptr && (!is_of_library(*latest) || law.text->kind != LawKind::invariant))
      return report_instance(law, *latest);
    if (latest == nullptr && is_listed)
      report(law, fmt::format("this invariant does not hold: {} lacks an instance", quote(law, member.body)));
  }

  /// The class alone must get the same default as together with its superclass.
  void check_coherence(const Default& choice, const Default& inherited) {
    const auto first = std::ranges::find_if(inherited.types,
                                            [&](TypeId type) { return is_member(choice.class_name, type); });
    if (first == inherited.types.end() || none_.same(*first, choice.types.front())) return;
    report(choice,
           fmt::format("{} defaults to {}, but its superclass {} would choose {}",
                       quote(choice, choice.class_name), quote(choice, choice.types.front()),
                       quote(choice, inherited.class_name), quote(choice, *first)),
           &inherited);
  }

  Workspace& workspace_;
  TypeStore& types_;
  const ClassDirectives& all_;
  std::vector<Diagnostic>& problems_;
  const Substitution none_;
};

}  // namespace

void reconcile(Workspace& workspace, ClassDirectives& directives, std::vector<Diagnostic>& problems) {
  Reconciler reconciler(workspace, directives, problems);
  ClassDirectives kept{{}, {}, directives.improves};
  for (Law& law : directives.laws) {
    if (reconciler.check(law)) kept.laws.push_back(law);
  }
  for (const Default& choice : directives.defaults) {
    if (reconciler.check(choice)) kept.defaults.push_back(choice);
  }
  directives = std::move(kept);
}

}  // namespace cairn::directive
