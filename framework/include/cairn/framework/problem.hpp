#pragma once

#include <cstdint>
#include <memory>
#include <unordered_map>
#include <vector>

#include "cairn/framework/constraint_tree.hpp"
#include "cairn/framework/constraints.hpp"
#include "cairn/framework/sites.hpp"
#include "cairn/framework/workspace.hpp"

namespace cairn {

class Advice;
class ClassPolicy;
struct Variation;

/// A definition that is generalised or checked against a signature. It stands for the monomorphic set
/// of its constraints, and holds their qualifiers.
struct Scope {
  ScopeId parent;
  Level level = 0;
  /// Mutually recursive definitions share the scope of the first. Otherwise this scope itself.
  ScopeId group;
};

/// What a name refers to.
struct Binder {
  NameId name;
  /// Where it is introduced; "none" for a name from outside the problem.
  SiteId site;
  /// Its one type where it is monomorphic, and the scope of that type.
  TypeId type;
  ScopeId scope;
  /// Its scheme where it is polymorphic.
  SchemeRef scheme;
  /// Another binder of the same name, where a name has one in each of several configurations.
  BinderId twin;
  /// Of a top-level or imported name: a number below 2^31 that it alone has, in all problems of one check.
  /// Without it, directives know such a name by its spelling.
  std::uint32_t identity = BinderId::none;
};

/// What a problem's types classify: values, or types.
enum class Sort : std::uint8_t { types, kinds };

/// What a collector makes of one module: plain data, which any order and solver can take.
class Problem {
 public:
  /// Type variables made before this call belong to other problems.
  explicit Problem(Workspace& workspace)
      : workspace_(&workspace), first_variable_(workspace.types.variable_count()) {
    scopes.add({{}, 0, root_scope});
  }

  Workspace& workspace() const { return *workspace_; }
  TypeStore& types() const { return workspace_->types; }
  std::uint32_t first_variable() const { return first_variable_; }

  ScopeId add_scope(ScopeId parent) {
    return scopes.add({parent, scopes[parent].level + 1, ScopeId(scopes.size())});
  }
  SchemeVariableId add_scheme_variable() { return SchemeVariableId(scheme_variables_++); }
  std::size_t scheme_variable_count() const { return scheme_variables_; }
  /// Makes room for about this many sites and what usually comes with them, which saves copying as a large
  /// problem grows.
  void reserve(std::size_t site_count) {
    sites.reserve(site_count);
    binders.reserve(site_count / 5);
    constraints.reserve(site_count * 4 / 3);
    trees.reserve(site_count * 5 / 2);
  }

  Sort sort = Sort::types;
  Store<SiteId, Site> sites;
  Store<BinderId, Binder> binders;
  Store<ScopeId, Scope> scopes;
  Store<ConstraintId, Constraint> constraints;
  ConstraintTrees trees;
  /// The trees to solve, each after those before it. A solver that partitions takes each as one part.
  std::vector<TreeId> parts;
  /// The types that an undecided numeric variable may become, best first.
  std::vector<TypeId> defaults;
  /// Whether a context may hold any qualifier with a variable, such as `Num [a]`. Assumptions must then come
  /// before the constraints that they prove, or an instance may be tried in their place.
  bool has_flexible_contexts = false;
  /// Names by which messages speak of sites, in place of their source.
  std::unordered_map<SiteId, NameId> labels;
  /// The directives in force, and what they say of classes. Either may be null.
  Advice* advice = nullptr;
  const ClassPolicy* class_policy = nullptr;
  /// Null unless some constraints hold only under a condition.
  std::shared_ptr<Variation> variation;

 private:
  Workspace* workspace_;
  std::uint32_t first_variable_;
  std::size_t scheme_variables_ = 0;
};

}  // namespace cairn
