#include "classes/policy.hpp"

#include <algorithm>

namespace cairn::directive {

Policy::Policy(Workspace& workspace, ClassDirectives directives)
    : workspace_(workspace), types_(workspace.types), directives_(std::move(directives)) {
  std::ranges::stable_sort(directives_.laws, {}, [](const Law& law) { return law.text->kind; });
  std::vector<Scheme> listed;
  for (const Law& law : directives_.laws) {
    mentioned_.insert(mentioned_.end(), law.classes.begin(), law.classes.end());
    for (const auto& [inner, outer] : law.inclusions) {
      add_listed(inner, listed);
      add_listed(outer, listed);
    }
  }
  std::ranges::sort(mentioned_);
  mentioned_.erase(std::unique(mentioned_.begin(), mentioned_.end()), mentioned_.end());
  const Substitution none(types_);
  for (const Scheme& member : listed) {
    const auto is_same = [&](const Scheme& known) {
      return none.head(known.body) == none.head(member.body) &&
             fits(none, known, with_rigids(types_, member)) == Match::yes &&
             fits(none, member, with_rigids(types_, known)) == Match::yes;
    };
    if (std::ranges::none_of(listed_, is_same)) listed_.push_back(member);
  }
}

bool Policy::learn(Knowledge& known, TypeId class_name) const {
  const auto learn_one = [&](TypeId name) {
    return !std::ranges::binary_search(mentioned_, name) ||
           known.try_emplace(name, Match::yes).first->second == Match::yes;
  };
  return learn_one(class_name) &&
         std::ranges::all_of(workspace_.classes.find_class(class_name)->superclasses, [&](TypeId superclass) {
           const Type node = types_[superclass];
           return node.kind != TypeKind::application || types_[node.argument()].kind != TypeKind::bound ||
                  learn_one(node.function());
         });
}

// Unit propagation: a class that breaks a law in one way must be the other way.
const Law* Policy::contradiction(const Substitution& substitution, TypeId type, Knowledge known) const {
  const auto is_broken = [&](const Law& law, TypeId supposed, Match answer) {
    return breaks(law, substitution, type, [&](TypeId name) {
      const auto found = known.find(name);
      return name == supposed ? answer : found == known.end() ? Match::maybe : found->second;
    });
  };
  for (std::size_t before = SIZE_MAX; std::exchange(before, known.size()) != known.size();) {
    const Law* broken = nullptr;
    for (const Law& law : directives_.laws) {
      // For no type in particular, a law between classes says more than that one of them is closed.
      const bool says_more = broken == nullptr || (!type && law.classes.size() > broken->classes.size());
      if (says_more && is_broken(law, {}, Match::maybe)) broken = &law;
    }
    if (broken != nullptr) return broken;
    for (const Law& law : directives_.laws) {
      for (const TypeId name : law.classes) {
        if (known.contains(name)) continue;
        if (is_broken(law, name, Match::yes)) {
          known[name] = Match::no;
        } else if (is_broken(law, name, Match::no) && !learn(known, name)) {
          return &law;
        }
      }
    }
  }
  return nullptr;
}

const Law* Policy::contradiction_with_instances(const Substitution& substitution, TypeId type,
                                                Knowledge known) const {
  for (const TypeId name : mentioned_) {
    std::vector<TypeId> unused;
    if (known.contains(name) ||
        workspace_.classes.lookup(substitution, types_.apply(name, type), unused).match != Match::yes)
      continue;
    // A library's instance that an invariant rules out counts as withdrawn.
    Knowledge alone;
    learn(alone, name);
    if (contradiction(substitution, type, alone) == nullptr) learn(known, name);
  }
  return contradiction(substitution, type, std::move(known));
}

const Law* Policy::most_specific_never(const Substitution& substitution, TypeId predicate) const {
  const Law* best = nullptr;
  for (const Law& law : directives_.laws) {
    if (law.text->kind != LawKind::never || fits(substitution, law.subject, predicate) != Match::yes)
      continue;
    if (best == nullptr || fits(substitution, best->subject, with_rigids(types_, law.subject)) == Match::yes)
      best = &law;
  }
  return best;
}

const Law* Policy::law_against(const Substitution& substitution, TypeId predicate) const {
  if (const Law* never = most_specific_never(substitution, predicate)) return never;
  const Spine spine = types_.spine(predicate);
  const auto is_known = [&](TypeId argument) {
    return types_[substitution.head(argument)].kind == TypeKind::constant;
  };
  if (workspace_.classes.find_class(spine.head) == nullptr || !std::ranges::all_of(spine.arguments, is_known))
    return nullptr;
  for (const Law& law : directives_.laws) {
    std::vector<TypeId> unused;
    if (law.text->kind == LawKind::close && law.subject.body == spine.head &&
        workspace_.classes.lookup(substitution, predicate, unused).match == Match::no)
      return &law;
  }
  Knowledge known;
  if (spine.arguments.size() == 1) learn(known, spine.head);
  return known.empty()
             ? nullptr
             : contradiction_with_instances(substitution, spine.arguments.front(), std::move(known));
}

const Policy::Outlook& Policy::outlook(std::span<const TypeId> classes) const {
  Knowledge known;
  for (const TypeId name : classes) learn(known, name);
  std::vector<TypeId> key;
  for (const auto& [name, answer] : known) key.push_back(name);
  const auto [entry, is_new] = outlooks_.try_emplace(std::move(key));
  Outlook& found = entry->second;
  if (!is_new || known.empty()) return found;
  const Substitution none(types_, types_.variable_count());
  const Law* against_unlisted = contradiction(none, {}, known);
  if (against_unlisted == nullptr) return found;
  std::vector<const Scheme*> possible;
  for (const Scheme& member : listed_) {
    if (contradiction_with_instances(none, with_variables(types_, member), known) == nullptr)
      possible.push_back(&member);
  }
  if (possible.empty()) found.obstacle = against_unlisted;
  if (possible.size() == 1) found = {nullptr, against_unlisted, *possible.front()};
  return found;
}

ClassPolicy::Narrowing Policy::narrow(std::span<const TypeId> classes, Level level) const {
  const Outlook& all = outlook(classes);
  if (all.obstacle == nullptr)
    return {std::nullopt, all.only_type.body && directives_.improves
                              ? with_variables(types_, all.only_type, level)
                              : TypeId()};
  // The first class that makes them impossible, with the first that it cannot be had with.
  std::size_t second = 0;
  while (outlook(classes.first(second + 1)).obstacle == nullptr) ++second;
  std::size_t first = 0;
  while (first < second && outlook(std::array{classes[first], classes[second]}).obstacle == nullptr) ++first;
  return {std::pair(first == second ? 0 : first, second), {}};
}

std::vector<const Default*> Policy::defaults_for(const Substitution& substitution, const Need& need) const {
  const TypeId name = substitution.head(need.predicate);
  const auto select = [&](const auto& applies) {
    std::vector<const Default*> found;
    for (const Default& choice : directives_.defaults) {
      if (applies(choice)) found.push_back(&choice);
    }
    return found;
  };
  std::vector<const Default*> found = select([&](const Default& choice) {
    return choice.shape.body && fits(substitution, choice.shape, need.asked) == Match::yes;
  });
  if (found.empty())
    found = select([&](const Default& choice) { return !choice.shape.body && choice.class_name == name; });
  if (!found.empty()) return found;
  return select([&](const Default& choice) {
    const TypeId inherited = types_.apply(choice.class_name, types_[need.predicate].argument());
    return !choice.shape.body && workspace_.classes.implies(substitution, need.predicate, inherited);
  });
}

// Heeren 2005, section 11.1.4. A directive none of whose types fits has no say.
std::optional<TypeId> Policy::default_for(const Substitution& substitution, TypeId variable,
                                          std::span<const Need> needs) const {
  const auto is_plain = [&](const Need& need) {
    const Type node = types_[need.predicate];
    return node.kind == TypeKind::application && workspace_.classes.find_class(node.function()) != nullptr &&
           substitution.expose(node.argument()) == variable;
  };
  if (directives_.defaults.empty() || !std::ranges::all_of(needs, is_plain)) return std::nullopt;
  const auto meets_all = [&](TypeId type) {
    return std::ranges::all_of(needs, [&](const Need& need) {
      const TypeId predicate = types_.apply(types_[need.predicate].function(), type);
      return workspace_.classes.entails(substitution, {}, predicate) && !forbids(substitution, predicate);
    });
  };
  std::optional<TypeId> chosen;
  for (const Need& need : needs) {
    for (const Default* choice : defaults_for(substitution, need)) {
      const auto first = std::ranges::find_if(choice->types, meets_all);
      if (first == choice->types.end()) continue;
      if (chosen && !substitution.same(*chosen, *first)) return TypeId();
      chosen = *first;
    }
  }
  return chosen;
}

const Default* Policy::default_of(TypeId type, TypeId class_name) const {
  const Default* found = nullptr;
  for (const Default& choice : directives_.defaults) {
    if (std::ranges::count(choice.types, type) > 0 && (found == nullptr || choice.class_name == class_name))
      found = &choice;
  }
  return found;
}

}  // namespace cairn::directive
