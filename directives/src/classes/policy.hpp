#pragma once

#include <map>

#include "cairn/framework/class_policy.hpp"
#include "reading.hpp"

namespace cairn::directive {

/// A set of types. A listed one stands for all its instances.
struct Set {
  SetForm form = SetForm::listed;
  TypeId class_name;
  std::vector<Scheme> members;
  std::vector<Set> sides;
};

/// A class directive other than `default`, with its names resolved. Where its classes have one parameter, it
/// is also put as inclusions between sets (Heeren 2005, section 11.3), so that one reasoner sees how all
/// interact.
struct Law {
  const LawText* text = nullptr;
  Reading* reading = nullptr;
  /// Of `never`: the predicate. Of `close`: the class.
  Scheme subject;
  /// Of `close`: the files, besides the library's, whose instances count.
  std::vector<FileId> open_in;
  std::vector<std::pair<Set, Set>> inclusions;
  /// Those in the inclusions.
  std::vector<TypeId> classes;
};

struct Default {
  const DefaultText* text = nullptr;
  Reading* reading = nullptr;
  TypeId class_name;
  /// If it has a body: the predicate that must have been asked for.
  Scheme shape;
  std::vector<TypeId> types;
};

struct ClassDirectives {
  std::vector<Law> laws;
  std::vector<Default> defaults;
  bool improves = true;
};

/// `imported` are the files on which the reading's module depends.
ClassDirectives resolve_classes(Reading& reading, std::span<const FileId> imported);
/// Reports and drops the directives that contradict an instance or each other, and lists the members of
/// closed classes.
void reconcile(Workspace& workspace, ClassDirectives& directives, std::vector<Diagnostic>& problems);

/// The scheme's body with a new variable, or a new rigid, for each of its own.
TypeId with_variables(TypeStore& types, const Scheme& scheme, Level level = 0);
TypeId with_rigids(TypeStore& types, const Scheme& scheme);
Match fits(const Substitution& substitution, const Scheme& pattern, TypeId type);
/// Whether `type` breaks an inclusion of the law, if `is_in` tells its classes. "None" is a type that no set
/// lists.
bool breaks(const Law& law, const Substitution& substitution, TypeId type,
            const std::function<Match(TypeId)>& is_in);
void add_listed(const Set& set, std::vector<Scheme>& found);

/// The class directives of one module.
class Policy final : public ClassPolicy {
 public:
  Policy(Workspace& workspace, ClassDirectives directives);

  bool forbids(const Substitution& substitution, TypeId predicate) const override {
    return law_against(substitution, predicate) != nullptr;
  }
  Narrowing narrow(std::span<const TypeId> classes, Level level) const override;
  std::optional<TypeId> default_for(const Substitution& substitution, TypeId variable,
                                    std::span<const Need> needs) const override;

  /// The law whose message tells why the predicate cannot hold, or null.
  const Law* law_against(const Substitution& substitution, TypeId predicate) const;
  /// The same for a type that would be in all the classes.
  const Law* law_against(std::span<const TypeId> classes) const { return outlook(classes).obstacle; }
  /// The law that leaves just one type for the classes, or null.
  const Law* law_narrowing(std::span<const TypeId> classes) const { return outlook(classes).narrower; }
  /// A directive by which `type` can be the default for a predicate, or null.
  const Default* default_of(TypeId type, TypeId class_name) const;

 private:
  /// What is known of one type: whether it is in each class that a law mentions.
  using Knowledge = std::map<TypeId, Match>;
  struct Outlook {
    const Law* obstacle = nullptr;
    const Law* narrower = nullptr;
    Scheme only_type;
  };

  /// False if that was known not to be so.
  bool learn(Knowledge& known, TypeId class_name) const;
  const Law* contradiction(const Substitution& substitution, TypeId type, Knowledge known) const;
  const Law* contradiction_with_instances(const Substitution& substitution, TypeId type,
                                          Knowledge known) const;
  const Law* most_specific_never(const Substitution& substitution, TypeId predicate) const;
  const Outlook& outlook(std::span<const TypeId> classes) const;
  std::vector<const Default*> defaults_for(const Substitution& substitution, const Need& need) const;

  Workspace& workspace_;
  TypeStore& types_;
  ClassDirectives directives_;
  std::vector<TypeId> mentioned_;
  std::vector<Scheme> listed_;
  mutable std::map<std::vector<TypeId>, Outlook> outlooks_;
};

}  // namespace cairn::directive
