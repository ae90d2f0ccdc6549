#include <fmt/format.h>

#include <algorithm>
#include <limits>
#include <set>

#include "cairn/framework/constraint_kinds.hpp"
#include "cairn/framework/dependency_groups.hpp"
#include "reader.hpp"

namespace cairn::constraint_files {
namespace {

/// Runs `parse` on a type's text, and gives its complaint the place of `written`.
template <typename Parse>
auto at(const Document& written, std::string_view text, const Parse& parse) {
  try {
    return parse();
  } catch (const TypeTextError& error) {
    constexpr std::size_t shown = 60;
    throw DocumentError(fmt::format("`{}` is not a type: {}", text.substr(0, shown), error.what()),
                        written.span);
  }
}

std::set<TypeId> leaves(const TypeStore& types, TypeId type) {
  std::set<TypeId> found;
  std::set<TypeId> seen;
  for (std::vector<TypeId> rest{type}; !rest.empty();) {
    const TypeId next = types.unalias(rest.back());
    rest.pop_back();
    if (!seen.insert(next).second) continue;
    if (types[next].kind == TypeKind::application) {
      rest.insert(rest.end(), {types[next].function(), types[next].argument()});
    } else {
      found.insert(next);
    }
  }
  return found;
}

/// The positions of `entries`, each after those whose `names` are in what it `mentions`.
std::vector<std::uint32_t> acyclic_order(const std::vector<Document>& entries,
                                         const std::vector<TypeId>& names,
                                         const std::vector<std::set<TypeId>>& mentions,
                                         std::string_view complaint) {
  std::unordered_map<TypeId, std::uint32_t> positions;
  for (std::uint32_t i = 0; i < names.size(); ++i) {
    if (!positions.try_emplace(names[i], i).second)
      throw DocumentError("this is declared twice", entries[i].span);
  }
  std::vector<Dependency> dependencies;
  for (std::uint32_t i = 0; i < names.size(); ++i) {
    for (const TypeId mentioned : mentions[i]) {
      if (positions.contains(mentioned)) dependencies.emplace_back(i, positions[mentioned]);
    }
  }
  const Groups groups = dependency_groups(names.size(), dependencies);
  std::vector<std::uint32_t> order;
  for (std::size_t group = 0; group < groups.size(); ++group) {
    const std::uint32_t first = order.emplace_back(groups[group][0]);
    if (groups[group].size() > 1 || mentions[first].contains(names[first]))
      throw DocumentError(std::string(complaint), entries[first].span);
  }
  return order;
}

}  // namespace

TypeId Reader::variable(std::string_view name, ScopeId scope) {
  const std::string key(name);
  if (const auto rigid = rigids_.find(key); rigid != rigids_.end()) return rigid->second;
  Variable& known = variables_[key];
  if (!known.type) {
    known.type = types_.variable(0);
    variable_order_.push_back(key);
  }
  if (!known.scope) known.scope = scope;
  while (scope && known.scope != scope) {
    ScopeId& deeper =
        problem_.scopes[known.scope].level >= problem_.scopes[scope].level ? known.scope : scope;
    deeper = problem_.scopes[deeper].parent;
  }
  return known.type;
}

TypeId Reader::type(const Document& written, std::string_view text, ScopeId scope) {
  return at(written, text,
            [&] { return parser_.type(text, [&](std::string_view name) { return variable(name, scope); }); });
}

SchemeId Reader::scheme(const Document& written, ScopeId scope) {
  Scheme read = at(written, written.text(), [&] {
    return parser_.scheme(written.text(), [&](std::string_view name) { return variable(name, scope); });
  });
  for (const TypeId predicate : read.context) check_qualifier(written, predicate);
  return types_.scheme(std::move(read));
}

Scheme Reader::declaration(const Document& written, std::string_view text) {
  return at(written, text, [&] { return parser_.scheme(text); });
}

std::vector<TypeId> Reader::parameters(const Document& written, const Scheme& head) {
  const Spine spine = types_.spine(head.body);
  const std::set<TypeId> distinct(spine.arguments.begin(), spine.arguments.end());
  const auto is_variable = [&](TypeId argument) { return types_[argument].kind == TypeKind::bound; };
  const bool is_named = types_[spine.head].kind == TypeKind::constant &&
                        types_[types_[spine.head].constant()].shape == Shape::named;
  if (!is_named || distinct.size() != spine.arguments.size() ||
      !std::all_of(distinct.begin(), distinct.end(), is_variable)) {
    throw DocumentError("a declaration starts with a new name and distinct variables, such as `Pair a b`",
                        written.span);
  }
  if (distinct.size() != head.variables)
    throw DocumentError("this has a variable that is not one of its parameters", written.span);
  return spine.arguments;
}

void Reader::check_qualifier(const Document& written, TypeId predicate) {
  const Spine spine = types_.spine(predicate);
  const auto arity = qualifier_arities_.find(spine.head);
  const TypeSyntax syntax;
  const auto name = [&] { return TypePrinter(workspace_, syntax).print(spine.head).text; };
  if (arity == qualifier_arities_.end()) {
    throw DocumentError(fmt::format("`{}` is not a class", name()), written.span,
                        "declare it under `classes` or `kinds`");
  }
  if (arity->second != spine.arguments.size()) {
    throw DocumentError(
        fmt::format("`{}` takes {} types, but is given {}", name(), arity->second, spine.arguments.size()),
        written.span);
  }
}

void Reader::read_synonyms(const Document& synonyms) {
  std::vector<TypeId> names;
  std::vector<std::vector<TypeId>> all_parameters;
  std::vector<std::set<TypeId>> mentions;
  const auto definition = [&](const Document& written, const std::vector<TypeId>& own) {
    const auto parameter = [&](std::string_view name) {
      const auto found = std::find_if(own.begin(), own.end(), [&](TypeId bound) {
        return workspace_.names[types_[bound].bound_name()] == name;
      });
      return found == own.end()
                 ? TypeId()
                 : types_.bound(static_cast<std::uint32_t>(found - own.begin()), types_[*found].bound_name());
    };
    return at(written, written.text(), [&] { return parser_.type(written.text(), parameter); });
  };
  // Before any is added, a definition shows which synonyms it mentions.
  for (const Document& written : synonyms.entries()) {
    const Scheme head = declaration(written, written.key);
    names.push_back(types_.spine(head.body).head);
    mentions.push_back(
        leaves(types_, definition(written, all_parameters.emplace_back(parameters(written, head)))));
  }
  for (const std::uint32_t i :
       acyclic_order(synonyms.entries(), names, mentions, "this synonym is defined in terms of itself")) {
    const std::string name(workspace_.names[types_[types_[names[i]].constant()].name]);
    parser_.add_synonym(name, all_parameters[i].size(), definition(synonyms.entries()[i], all_parameters[i]));
  }
}

void Reader::read_kinds(const Document& kinds) {
  for (const Document& written : kinds.entries()) {
    const auto kind = standard_kind(written.text());
    if (!kind)
      throw DocumentError(fmt::format("there is no kind of constraint `{}`", written.text()), written.span,
                          "there are dependency, equality and preference");
    workspace_.classes.add_kind(parser_.constant(written.key), kind);
    qualifier_arities_[parser_.constant(written.key)] = kind->arity();
  }
}

void Reader::read_classes(const Document& classes) {
  std::vector<TypeId> names;
  std::vector<Class> declared;
  std::vector<std::set<TypeId>> mentions;
  for (const Document& entry : classes.list()) {
    const bool is_short = entry.form == Document::Form::scalar;
    if (!is_short) entry.allow_keys({"class", "standard", "numeric"});
    const Document& written = is_short ? entry : entry["class"];
    const Scheme read = declaration(written, written.text());
    // Variables are numbered as they appear, and the superclasses come first.
    std::vector<TypeId> renumbered(read.variables);
    std::uint32_t position = 0;
    for (const TypeId parameter : parameters(written, read))
      renumbered[types_[parameter].number()] = types_.bound(position++);
    const auto flag = [&](std::string_view key) {
      return !is_short && entry.find(key) != nullptr && entry[key].flag();
    };
    declared.push_back({{}, flag("standard") || flag("numeric"), flag("numeric")});
    mentions.emplace_back();
    for (const TypeId superclass : read.context) {
      declared.back().superclasses.push_back(types_.instantiate(superclass, renumbered));
      mentions.back().insert(types_.spine(superclass).head);
    }
    if (!qualifier_arities_.try_emplace(names.emplace_back(types_.spine(read.body).head), position).second) {
      throw DocumentError("this is declared twice", written.span);
    }
  }
  for (const std::uint32_t i :
       acyclic_order(classes.list(), names, mentions, "this class is its own superclass")) {
    for (const TypeId superclass : declared[i].superclasses) check_qualifier(classes.list()[i], superclass);
    workspace_.classes.add_class(names[i], declared[i]);
  }
}

void Reader::read_instances(const Document& instances) {
  for (const Document& written : instances.list()) {
    Scheme read = declaration(written, written.text());
    check_qualifier(written, read.body);
    for (const TypeId predicate : read.context) check_qualifier(written, predicate);
    const Spine head = types_.spine(read.body);
    const bool is_dependency = workspace_.classes.find_kind(head.head) != nullptr;
    std::set<TypeId> deciding = leaves(types_, is_dependency ? head.arguments[0] : read.body);
    std::erase_if(deciding, [&](TypeId leaf) { return types_[leaf].kind != TypeKind::bound; });
    if (deciding.size() != read.variables) {
      throw DocumentError(fmt::format("each variable of this instance must occur in its {}",
                                      is_dependency ? "first argument" : "head"),
                          written.span);
    }
    workspace_.classes.add_instance({read.variables, std::move(read.context), read.body, written.span});
  }
}

void Reader::read_variance(const Document& covariant) {
  for (const Document& written : covariant.entries()) {
    std::uint64_t mask = 0;
    for (const Document& position : written.list()) {
      if (position.number() >= std::numeric_limits<std::uint64_t>::digits)
        throw DocumentError("only the first 64 parameters can be covariant", position.span);
      mask |= std::uint64_t{1} << position.number();
    }
    types_.set_covariant(parser_.constant(written.key), mask);
  }
}

void Reader::read_rigids(const Document& rigids) {
  for (const Document& written : rigids.entries()) {
    written.allow_keys({"name", "level", "site"});
    const Document* name = written.find("name");
    const Document* owner = written.find("site");
    rigids_[written.key] =
        types_.rigid(workspace_.names.intern(name != nullptr ? name->text() : written.key),
                     written["level"].number(), owner != nullptr ? site(*owner) : SiteId());
  }
}

void Reader::assign_levels(const Document& levels) {
  for (const auto& [name, known] : variables_)
    types_.set_level(known.type, known.scope ? problem_.scopes[known.scope].level : 0);
  const std::vector<Document>& names_by_level = levels.list();
  for (Level level = 0; level < names_by_level.size(); ++level) {
    for (const Document& name : names_by_level[level].list()) {
      const auto known = variables_.find(name.text());
      if (known == variables_.end())
        throw DocumentError(fmt::format("`{}` is no variable of this file", name.text()), name.span);
      types_.set_level(known->second.type, level);
    }
  }
}

}  // namespace cairn::constraint_files
