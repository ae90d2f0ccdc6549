#include "repairs/trial.hpp"

#include <algorithm>
#include <array>
#include <set>

namespace cairn::repairs {
namespace {

/// Deeper than any scope, so that a new variable may become any type.
constexpr Level innermost = 1U << 20U;
constexpr std::size_t steps_per_draft = 20;
constexpr std::size_t steps_per_word = 200;

std::size_t count_mismatches(std::span<const Conflict> conflicts) {
  return static_cast<std::size_t>(
      std::count_if(conflicts.begin(), conflicts.end(),
                    [](const Conflict& conflict) { return conflict.kind != ConflictKind::ambiguous; }));
}

/// While it lives, numbers get no default type: what fills a hole may still decide theirs.
class WithoutDefaults {
 public:
  explicit WithoutDefaults(Problem& problem) : problem_(problem) { problem_.defaults.swap(kept_); }
  ~WithoutDefaults() { problem_.defaults.swap(kept_); }
  WithoutDefaults(const WithoutDefaults&) = delete;
  WithoutDefaults& operator=(const WithoutDefaults&) = delete;

 private:
  Problem& problem_;
  std::vector<TypeId> kept_;
};

/// For the small types that rules write. Anything deep in a large one is left as it is.
TypeId renamed(TypeStore& types, TypeId type, TypeId from, TypeId to, std::size_t depth = 0) {
  constexpr std::size_t deepest = 16;
  const Type node = types[type];
  if (node.kind != TypeKind::application || !node.has_variables || depth > deepest)
    return type == from ? to : type;
  const TypeId function = renamed(types, node.function(), from, to, depth + 1);
  const TypeId argument = renamed(types, node.argument(), from, to, depth + 1);
  return function == node.function() && argument == node.argument() ? type : types.apply(function, argument);
}

}  // namespace

Trial::Trial(Program& program, const Language& language, const Outline& outline, const Engine& greedy,
             Budget& budget)
    : program_(program),
      language_(language),
      outline_(outline),
      problem_(outline.problem()),
      types_(problem_.types()),
      greedy_(greedy),
      budget_(budget),
      list_(program.solution()->list_in_w ? *program.solution()->list_in_w
                                          : flatten(*program.problem(), greedy.order)),
      holes_(problem_),
      is_covered_(list_.part_ends.size()),
      state_(problem_),
      start_(state_) {
  // A part ends with what generalises and settles its definitions.
  for (std::size_t part = 0; part < list_.part_ends.size(); ++part) {
    const std::span<const ConstraintId> all = constraints(part);
    for (auto next = all.rbegin(); next != all.rend(); ++next) {
      const auto& [judgement, scope, origin] = problem_.constraints[*next];
      if (!std::holds_alternative<Settle>(judgement) && !std::holds_alternative<Generalise>(judgement)) break;
      if (origin.site) part_of_root_.emplace_back(origin.site, part);
    }
  }
  std::ranges::sort(part_of_root_);
}

std::span<const ConstraintId> Trial::constraints(std::size_t part) const {
  const std::size_t start = part == 0 ? 0 : list_.part_ends[part - 1];
  return std::span(list_.constraints).subspan(start, list_.part_ends[part] - start);
}

std::set<std::size_t> Trial::parts_of(std::span<const SiteId> roots) {
  const auto cover = [&](std::size_t part) {
    if (!is_covered_[part]) holes_.cover(constraints(part));
    is_covered_[part] = true;
  };
  std::set<std::size_t> parts;
  for (const SiteId root : roots) {
    const auto known = std::ranges::lower_bound(part_of_root_, std::pair(root, std::size_t{0}));
    if (known != part_of_root_.end() && known->first == root) {
      cover(*parts.insert(known->second).first);
      continue;
    }
    if (part_of_.empty()) {
      part_of_.resize(problem_.constraints.size());
      for (std::size_t part = 0; part < is_covered_.size(); ++part) {
        cover(part);
        for (const ConstraintId constraint : constraints(part))
          part_of_[constraint.index] = static_cast<std::uint32_t>(part);
      }
    }
    scratch_.clear();
    holes_.inside(root, scratch_);
    for (const ConstraintId constraint : scratch_) parts.insert(part_of_[constraint.index]);
  }
  return parts;
}

SchemeId Trial::scheme_of(SchemeRef scheme) {
  if (!scheme.variable()) return scheme.scheme();
  if (const SchemeId current = state_.solution().scheme_of(scheme).scheme) return current;
  const Solution& solution = *program_.solution();
  const SchemeId solved = solution.scheme_of(scheme).scheme;
  if (!solved || solved == types_.error_scheme()) return types_.error_scheme();
  const auto [known, is_new] = detached_.try_emplace(solved);
  if (is_new) known->second = solution.substitution.detach(solved);
  return known->second;
}

void Trial::focus(std::span<const SiteId> roots) {
  start_.roll_back();
  focus_.clear();
  for (const std::size_t part : parts_of(roots))
    focus_.insert(focus_.end(), constraints(part).begin(), constraints(part).end());
  given_.clear();
  std::set<SchemeVariableId> known;
  for (const ConstraintId constraint : focus_) {
    const Judgement& judgement = problem_.constraints[constraint].judgement;
    if (const auto* generalise = std::get_if<Generalise>(&judgement)) known.insert(generalise->result);
    const auto* use = std::get_if<Instantiate>(&judgement);
    const auto* check = std::get_if<Skolemise>(&judgement);
    const SchemeRef used = use != nullptr ? use->scheme : check != nullptr ? check->scheme : SchemeRef();
    if (!used.variable() || !known.insert(used.variable()).second) continue;
    const SchemeId scheme = scheme_of(used);
    given_.push_back({used.variable(), {scheme, scheme == types_.error_scheme(), false}});
  }
  solve();
  conflicts_.assign(start_.conflicts_since().begin(), start_.conflicts_since().end());
  mismatches_ = count_mismatches(conflicts_);
}

void Trial::solve() {
  start_.roll_back();
  budget_.spend(focus_.size());
  for (const auto& [variable, scheme] : given_) state_.define(variable, scheme);
  ImmediateEquations equations(state_);
  for (const ConstraintId constraint : focus_) state_.step(constraint, equations);
  state_.settle_root();
}

std::size_t Trial::open(std::span<const SiteId> sites) {
  scratch_.clear();
  for (const SiteId site : sites) holes_.inside(site, scratch_);
  for (const ConstraintId constraint : scratch_) state_.switch_off(constraint);
  {
    const WithoutDefaults undecided(*program_.problem());
    solve();
  }
  for (const ConstraintId constraint : scratch_) state_.switch_off(constraint, false);
  return count_mismatches(start_.conflicts_since());
}

TypeId Trial::fresh() { return types_.variable(innermost); }

bool Trial::is_unknown(TypeId type) {
  return types_[state_.substitution().expose(type)].kind == TypeKind::variable;
}

bool Trial::is_function(TypeId type) {
  const Substitution& substitution = state_.substitution();
  return substitution.same(substitution.head(type), types_.arrow());
}

TypeId Trial::instance(SchemeId scheme) {
  if (!scheme || scheme == types_.error_scheme()) return fresh();
  std::vector<TypeId> arguments(types_[scheme].variables);
  for (TypeId& argument : arguments) argument = fresh();
  return types_.instantiate(types_[scheme].body, arguments);
}

bool Trial::is_typed(BinderId binder) {
  const Binder& bound = problem_.binders[binder];
  if (!bound.scheme) return bool{bound.type};
  const InferredScheme current = state_.solution().scheme_of(bound.scheme);
  const InferredScheme known = current.scheme ? current : program_.solution()->scheme_of(bound.scheme);
  return known.scheme && !known.is_doubtful;
}

// A word is read with its operands, since not every operator or constructor may stand alone.
SchemeId Trial::scheme_of_word(const Draft& written, std::size_t operands) {
  const auto [known, is_new] = words_.try_emplace({written.text, operands});
  if (!is_new) return known->second;
  budget_.spend(steps_per_word);
  const std::array<std::string, 2> names{"x1", "x2"};
  const Draft call = operands == 0   ? written
                     : operands == 1 ? application({written, word(names[0])})
                                     : infix(word(names[0]), written, word(names[1]));
  std::vector<Diagnostic> problems;
  const std::optional<ExpressionPattern> pattern = program_.parse_pattern(
      Writer(outline_, language_).spell(call, Role::none), std::span(names).first(operands), problems);
  if (!pattern) return {};
  pattern->problem->defaults.clear();
  const Solution solution = greedy_.solve(*pattern->problem);
  if (count_mismatches(solution.conflicts) > 0) return {};
  std::vector<TypeId> parameters;
  for (const BinderId name : pattern->meta_variables)
    parameters.push_back(pattern->problem->binders[name].type);
  const TypeId type = types_.function(parameters, pattern->whole.type);
  return known->second = solution.substitution.detach(types_.scheme({0, {}, type}));
}

// Only equations count here. Classes are left to the recheck.
TypeId Trial::infer_piece(SiteId site) {
  scratch_.clear();
  holes_.inside(site, scratch_);
  budget_.spend(scratch_.size());
  Substitution& substitution = state_.substitution();
  // A site that is a piece of its own replacement must not share the type of its hole.
  const TypeId written = outline_[site].type;
  const TypeId own = site == hole_ || !written ? fresh() : written;
  const auto apart = [&](TypeId type) { return own == written ? type : renamed(types_, type, written, own); };
  for (const ConstraintId constraint : scratch_) {
    const Judgement& judgement = problem_.constraints[constraint].judgement;
    if (const auto* equal = std::get_if<Equal>(&judgement)) {
      if (!substitution.unify(apart(equal->actual), apart(equal->expected))) return {};
    } else if (const auto* use = std::get_if<Instantiate>(&judgement)) {
      if (!substitution.unify(apart(use->type), instance(scheme_of(use->scheme)))) return {};
    }
  }
  return own;
}

TypeId Trial::infer_call(const Draft& draft) {
  const std::size_t callee = draft.kind == SiteKind::infix ? 1 : 0;
  const std::size_t operands = callee == 1 ? 2 : 1;
  const Draft& function = draft.parts[callee];
  TypeId type = infer(function, operands);
  const bool was_called = function.site && (callee == 1 || outline_[function.site].role == Role::function);
  if (type && !was_called && is_unknown(type)) ++oddities_;
  for (std::size_t i = 0; type && i < draft.parts.size(); ++i) {
    if (i == callee) continue;
    const TypeId argument = infer(draft.parts[i]);
    const Type arrow = types_[state_.substitution().expose(type)];
    const bool takes_anything =
        !is_function(type) || is_unknown(types_[state_.substitution().expose(arrow.function())].argument());
    // A new literal or partial application, where nothing asks for one.
    const Draft& given = draft.parts[i];
    const bool is_new_literal = given.kind == SiteKind::literal && !given.site;
    if (argument && takes_anything && (is_new_literal || (!given.parts.empty() && is_function(argument))))
      ++oddities_;
    const TypeId result = fresh();
    type =
        argument && state_.substitution().unify(type, types_.function(argument, result)) ? result : TypeId();
  }
  return type;
}

TypeId Trial::infer(const Draft& draft, std::size_t operands) {
  if (draft.site) {
    const TypeId type = infer_piece(draft.site);
    if (type && operands == 0 && outline_[draft.site].role == Role::function && is_function(type))
      ++oddities_;
    return type;
  }
  if (draft.binder) {
    const Binder& binder = problem_.binders[draft.binder];
    return binder.scheme ? instance(scheme_of(binder.scheme)) : binder.type;
  }
  if (draft.parts.empty()) {
    const bool is_word = draft.kind == SiteKind::variable || draft.kind == SiteKind::literal;
    if (!is_word) return fresh();
    const SchemeId scheme = scheme_of_word(draft, operands);
    return scheme ? instance(scheme) : TypeId();
  }
  if (draft.kind == SiteKind::application || draft.kind == SiteKind::infix) return infer_call(draft);
  std::vector<TypeId> parts;
  for (const Draft& part : draft.parts) {
    const TypeId type = parts.emplace_back(infer(part));
    if (!type || (draft.kind == SiteKind::list && !state_.substitution().unify(type, parts[0]))) return {};
  }
  return draft.kind == SiteKind::list ? types_.list(parts[0]) : types_.tuple(parts);
}

std::optional<std::size_t> Trial::fit(SiteId site, const Draft& draft, std::size_t operands) {
  if (budget_.is_spent()) return std::nullopt;
  budget_.spend(steps_per_draft);
  Substitution& substitution = state_.substitution();
  const Substitution::Mark before = substitution.mark();
  const Site& hole = outline_[site];
  const bool takes_anything = is_unknown(hole.type);
  hole_ = site;
  oddities_ = 0;
  const TypeId type = infer(draft, operands);
  const bool fits = type && substitution.unify(type, hole.type);
  if (fits && takes_anything && is_function(type) && hole.kind != SiteKind::lambda) ++oddities_;
  substitution.undo(before);
  return fits ? std::optional(oddities_) : std::nullopt;
}

TypeId Trial::missing_argument(SiteId site) {
  Substitution& substitution = state_.substitution();
  const Substitution::Mark before = substitution.mark();
  hole_ = site;
  const TypeId own = infer_piece(site);
  const auto function = own ? types_.as_function(types_.unalias(substitution.apply(own))) : std::nullopt;
  const bool fits = function && substitution.unify(function->second, outline_[site].type);
  const TypeId argument = fits ? substitution.apply(function->first) : TypeId();
  substitution.undo(before);
  return argument;
}

SchemeId Trial::scheme_of(SiteId site) {
  const Substitution& substitution = state_.substitution();
  const ClassEnvironment& classes = problem_.workspace().classes;
  std::vector<TypeId> variables;
  substitution.free_variables(outline_[site].type, variables);
  scratch_.clear();
  holes_.inside(site, scratch_);
  budget_.spend(scratch_.size());
  std::vector<TypeId> asked;
  for (const ConstraintId constraint : scratch_) {
    const Judgement& judgement = problem_.constraints[constraint].judgement;
    if (const auto* prove = std::get_if<Prove>(&judgement)) asked.push_back(prove->predicate);
    const auto* use = std::get_if<Instantiate>(&judgement);
    if (use == nullptr) continue;
    const Scheme used = types_[scheme_of(use->scheme)];
    std::vector<TypeId> arguments(used.variables);
    if (used.context.empty() || substitution.match(used.body, use->type, arguments) != Match::yes ||
        std::count(arguments.begin(), arguments.end(), TypeId()) > 0)
      continue;
    for (const TypeId predicate : used.context) asked.push_back(types_.instantiate(predicate, arguments));
  }
  std::vector<TypeId> context;
  for (const TypeId predicate : asked) {
    const Spine spine = types_.spine(substitution.apply(predicate));
    const auto is_its_subject = [&](TypeId variable) {
      return substitution.same(variable, spine.arguments[0]);
    };
    if (spine.arguments.size() != 1 || std::none_of(variables.begin(), variables.end(), is_its_subject) ||
        classes.entails(substitution, context, predicate))
      continue;
    std::erase_if(context, [&](TypeId weaker) { return classes.implies(substitution, predicate, weaker); });
    context.push_back(predicate);
  }
  return substitution.detach(types_.scheme({0, context, outline_[site].type}));
}

}  // namespace cairn::repairs
