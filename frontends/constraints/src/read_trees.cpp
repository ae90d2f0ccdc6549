#include <fmt/format.h>

#include <algorithm>
#include <limits>

#include "reader.hpp"
#include "vocabulary.hpp"

namespace cairn::constraint_files {
namespace {

constexpr auto judgements = std::to_array<std::string_view>(
    {"equal", "generalise", "instantiate", "skolemise", "implicit", "prove", "assume", "settle"});
constexpr auto branches = std::to_array<std::string_view>({"node", "strict", "receiver", "tree"});

/// The one entry of `map` whose key is among `keys`, or null.
const Document* one_of(const Document& map, std::span<const std::string_view> keys) {
  const Document* found = nullptr;
  for (const Document& entry : map.entries()) {
    if (std::find(keys.begin(), keys.end(), entry.key) == keys.end()) continue;
    if (found != nullptr)
      throw DocumentError(fmt::format("`{}` and `{}` cannot stand in one entry", found->key, entry.key),
                          entry.key_span());
    found = &entry;
  }
  return found;
}

std::uint8_t phase_of(const Document& written) {
  if (written.number() > std::numeric_limits<std::uint8_t>::max())
    throw DocumentError("a phase lies between 0 and 255", written.span);
  return static_cast<std::uint8_t>(written.number());
}

}  // namespace

void Reader::read_scopes(const Document& scopes) {
  for (const Document& written : scopes.entries()) {
    const auto parent = scopes_.find(written.text());
    if (parent == scopes_.end())
      throw DocumentError(
          fmt::format("the scope `{}` must be declared before the scopes inside it", written.text()),
          written.span);
    if (!scopes_.try_emplace(written.key, problem_.add_scope(parent->second)).second)
      throw DocumentError("the root scope has no parent", written.key_span());
  }
}

ScopeId Reader::scope_of(const Document& entry, ScopeId outer) {
  const Document* name = entry.find("scope");
  if (name == nullptr) return outer;
  const auto known = scopes_.find(name->text());
  return known != scopes_.end() ? known->second : scopes_[name->text()] = problem_.add_scope(outer);
}

LabelId Reader::label(const Document& name) {
  LabelId& known = labels_[name.text()];
  if (!known) known = problem_.trees.label();
  return known;
}

TreeId Reader::tree(const Document& written, ScopeId scope) {
  if (written.form == Document::Form::scalar) {
    throw DocumentError("expected a constraint or a tree, but found plain text", written.span,
                        "an equation is written `equal: a == b`");
  }
  if (written.form != Document::Form::map) {
    std::vector<TreeId> children;
    for (const Document& child : written.list()) children.push_back(tree(child, scope));
    return problem_.trees.strict(children);
  }
  scope = scope_of(written, scope);
  if (one_of(written, branches) == nullptr) {
    for (const char* key : {"as", "to"}) {
      if (const Document* misplaced = written.find(key))
        throw DocumentError(fmt::format("`{}` belongs to a constraint in a `with` list", key),
                            misplaced->key_span());
    }
    return problem_.trees.leaf(constraint(written, scope));
  }
  written.allow_keys({"node", "strict", "receiver", "tree", "with", "scope", "site", "phase", "when"});
  const Condition outer = std::exchange(when_, narrowed(written));
  TreeId result = core(written, scope);
  const std::vector<Document>& wrappers = optional(written, "with").list();
  for (auto wrapper = wrappers.rbegin(); wrapper != wrappers.rend(); ++wrapper)
    result = wrap(*wrapper, scope, result);
  when_ = outer;
  const Document* phase = written.find("phase");
  return phase != nullptr ? problem_.trees.phase(phase_of(*phase), result) : result;
}

TreeId Reader::core(const Document& written, ScopeId scope) {
  const Document& branch = *one_of(written, branches);
  if (branch.key == "receiver") return problem_.trees.receiver(label(branch));
  if (branch.key == "tree") {
    const auto named = trees_.find(branch.text());
    if (named == trees_.end())
      throw DocumentError(fmt::format("there is no tree `{}` before this place", branch.text()), branch.span);
    if (when_ != always)
      throw DocumentError("a named tree cannot stand under `when`", branch.span,
                          "put the `when` on the tree itself");
    if (!named->second)
      throw DocumentError(fmt::format("the tree `{}` is used twice", branch.text()), branch.span);
    return std::exchange(named->second, {});
  }
  std::vector<TreeId> children;
  for (const Document& child : branch.list()) children.push_back(tree(child, scope));
  const Document* place = written.find("site");
  return branch.key == "strict" ? problem_.trees.strict(children)
                                : problem_.trees.node(children, place != nullptr ? site(*place) : SiteId());
}

TreeId Reader::wrap(const Document& written, ScopeId scope, TreeId inner) {
  ConstraintTrees& trees = problem_.trees;
  if (written.entries().size() == 1 && written.find("phase") != nullptr)
    return trees.phase(phase_of(written["phase"]), inner);
  const ConstraintId wrapped = constraint(written, scope_of(written, scope));
  const Document* how = written.find("as");
  const auto form = static_cast<TreeForm>(static_cast<std::size_t>(TreeForm::attached) +
                                          (how != nullptr ? choice(*how, attachments) : 0));
  if (form == TreeForm::spread) return trees.spread(label(written["to"]), wrapped, inner);
  if (form == TreeForm::spread_strict) return trees.spread_strict(label(written["to"]), wrapped, inner);
  if (const Document* receiver = written.find("to"))
    throw DocumentError("`to` needs `as: spread` or `as: spread-strict`", receiver->key_span());
  return form == TreeForm::attached ? trees.attach(wrapped, inner) : trees.attach_from_parent(wrapped, inner);
}

Condition Reader::narrowed(const Document& entry) {
  const Document* written = entry.find("when");
  if (written == nullptr) return when_;
  try {
    Conditions& conditions = *variation_of(problem_).conditions;
    return conditions.both(when_, read_condition(written->text(), conditions));
  } catch (const ConditionError& error) {
    throw DocumentError(error.what(), written->span,
                        "in YAML, a condition that starts with `!` needs quotes");
  }
}

ConstraintId Reader::constraint(const Document& written, ScopeId scope) {
  written.allow_keys({"equal",  "generalise", "instantiate", "skolemise", "implicit", "prove",
                      "assume", "settle",     "node",        "strict",    "label",    "site",
                      "file",   "span",       "reason",      "trust",     "phase",    "payload",
                      "scope",  "as",         "to",          "when"});
  const Document* operands = one_of(written, judgements);
  if (operands == nullptr || one_of(written, branches) != nullptr) {
    throw DocumentError("expected a constraint here", written.span,
                        fmt::format("it needs one of the keys {}", fmt::join(judgements, ", ")));
  }
  Constraint read{judgement(*operands, scope), scope, origin(written)};
  if (const Document* phase = written.find("phase")) read.origin.phase = phase_of(*phase);
  places_.push_back(written.span);
  const ConstraintId id = problem_.constraints.add(read);
  if (const Condition when = narrowed(written); when != always) variation_of(problem_).constraints[id] = when;
  return id;
}

Reader::NamedScheme& Reader::named_scheme(const std::string& name) {
  NamedScheme& known = schemes_[name];
  if (!known.scheme) {
    known.scheme = problem_.add_scheme_variable();
    scheme_names_.push_back(name);
  }
  return known;
}

SchemeRef Reader::scheme_operand(const Document& operands, ScopeId scope) {
  constexpr auto ways = std::to_array<std::string_view>({"name", "scheme"});
  operands.allow_keys({"type", "name", "scheme"});
  const Document* written = one_of(operands, ways);
  if (written == nullptr) throw DocumentError("this needs a `scheme`, or the `name` of one", operands.span);
  return written->key == "name" ? named_scheme(written->text()).scheme : SchemeRef(scheme(*written, scope));
}

Judgement Reader::judgement(const Document& operands, ScopeId scope) {
  const std::string& kind = operands.key;
  if (kind == "equal") {
    if (operands.form == Document::Form::list && operands.items.size() == 2)
      return Equal{type(operands.items[0], scope), type(operands.items[1], scope)};
    const std::string_view text = operands.scalar;
    const std::size_t sign = text.find("==");
    if (sign == std::string_view::npos)
      throw DocumentError("`equal` needs two types", operands.span, "write `a == b`, or a list of two texts");
    return Equal{type(operands, text.substr(0, sign), scope), type(operands, text.substr(sign + 2), scope)};
  }
  if (kind == "prove" || kind == "assume") {
    const TypeId predicate = type(operands, scope);
    check_qualifier(operands, predicate);
    return kind == "prove" ? Judgement(Prove{predicate}) : Judgement(Assume{predicate});
  }
  if (kind == "settle") {
    if (!operands.flag()) throw DocumentError("`settle` can only be `true`", operands.span);
    return Settle{};
  }
  if (kind == "instantiate" || kind == "skolemise") {
    const SchemeRef used = scheme_operand(operands, scope);
    const TypeId subject = type(operands["type"], scope);
    return kind == "instantiate" ? Judgement(Instantiate{subject, used})
                                 : Judgement(Skolemise{subject, used});
  }
  if (kind == "implicit") {
    operands.allow_keys({"type", "general", "scope"});
    const auto definition = scopes_.find(operands["scope"].text());
    if (definition == scopes_.end())
      throw DocumentError(fmt::format("there is no scope `{}` before this place", operands["scope"].text()),
                          operands["scope"].span);
    return ImplicitInstance{type(operands["type"], scope), type(operands["general"], definition->second),
                            definition->second};
  }
  operands.allow_keys({"name", "type", "restriction"});
  NamedScheme& result = named_scheme(operands["name"].text());
  if (std::exchange(result.is_defined, true))
    throw DocumentError(fmt::format("the scheme `{}` is defined twice", operands["name"].text()),
                        operands["name"].span);
  const Document* restriction = operands.find("restriction");
  return Generalise{result.scheme.variable(), type(operands["type"], scope),
                    restriction != nullptr ? static_cast<Restriction>(choice(*restriction, restrictions))
                                           : Restriction::none};
}

}  // namespace cairn::constraint_files
