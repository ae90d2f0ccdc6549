#include "modules/lookup.hpp"
#include "rules/rules.hpp"

namespace cairn::haskell {

Rules::Rules(Module& module, Problem& problem)
    : module_(module),
      build_(module.build),
      builtins_(build_.builtins),
      types_(build_.types()),
      in_(problem),
      binders_(build_.entity_count()) {
  problem.defaults = module.defaults;
  problem.has_flexible_contexts = module.syntax.extensions.flexible_contexts;
}

BinderId Rules::anything(NameId name) { return in_.binder(name, types_.error_scheme()); }

BinderId Rules::binder_of(EntityId entity) {
  if (entity.index >= binders_.size()) binders_.resize(build_.entity_count());
  BinderId& binder = binders_[entity.index];
  if (binder) return binder;
  binder = in_.binder(build_[entity].name, build_[entity].scheme);
  in_.problem().binders[binder].identity = entity.index;
  return binder;
}

Rules::Resolved Rules::resolve(const ast::Name& name) {
  if (in_.problem().variation) return resolve_variants(name);
  if (const Locals::Local* local = name.qualifier ? nullptr : locals_.find(name.text))
    return {local->binder, local->fixity, {}};
  if (const EntityId entity = find(module_, name, Expected::value))
    return {binder_of(entity), build_[entity].fixity, entity};
  constexpr std::size_t nearest_locals = 500;
  std::vector<NameId> locals;
  for (std::size_t i = locals_.size(); i-- > 0 && locals.size() < nearest_locals;)
    locals.push_back(locals_[i].name);
  look_up(module_, name, Expected::value, locals);
  return {anything(name.text), {}, {}};
}

BinderId Rules::declare_local(const ast::Name& name, std::size_t group, Condition when) {
  const Locals::Local* earlier = locals_.find(name.text, group);
  while (earlier != nullptr && !build_.both(earlier->when, when))
    earlier = locals_.shadowed_by(*earlier, group);
  if (earlier != nullptr) {
    report_duplicate(module_, name, earlier->span, is_pattern_ ? "bound" : "defined");
    if (is_pattern_)
      module_.diagnostics.back().hints.emplace_back(
          "to compare two values, give them different names and use a guard");
  }
  const BinderId binder = in_.binder(name.text);
  locals_.push(name, binder, when);
  return binder;
}

}  // namespace cairn::haskell
