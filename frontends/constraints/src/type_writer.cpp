#include "type_writer.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "cairn/framework/errors.hpp"

namespace cairn::constraint_files {
namespace {

constexpr std::size_t longest_type = 1'000'000;

bool is_lower(char c) { return c >= 'a' && c <= 'z'; }
bool is_upper(char c) { return c >= 'A' && c <= 'Z'; }

std::string in_text(const std::string& name) {
  const auto is_plain = [](char c) {
    return is_lower(c) || is_upper(c) || (c >= '0' && c <= '9') || c == '_' || c == '\'';
  };
  return is_upper(name.front()) && std::all_of(name.begin(), name.end(), is_plain)
             ? name
             : fmt::format("`{}`", name);
}

}  // namespace

void append(Json& map, std::string key, Json value) {
  if (map.is_null()) map = Json::object();
  map.get_ref<Json::object_t&>().emplace_back(std::move(key), std::move(value));
}

std::string TypeWriter::variable(TypeId written) {
  const Type node = types_[written];
  if (node.kind == TypeKind::bound) return bound_names_.at(node.number());
  variables_.insert(written);
  return node.kind == TypeKind::rigid ? fmt::format("r{}", written.index)
                                      : fmt::format("v{}", node.number() - problem_.first_variable());
}

const std::string& TypeWriter::constant(TypeId written) {
  std::string& name = constant_names_[written];
  if (!name.empty()) return name;
  const Constant& declared = types_[types_[written].constant()];
  name = workspace_.names[declared.name];
  std::erase(name, '`');
  if (taken_.contains(name) && declared.module)
    name = fmt::format("{}.{}", workspace_.names[declared.module], name);
  if (name.empty() || taken_.contains(name)) name += fmt::format("/{}", written.index);
  taken_.insert(name);
  constants_.push_back(written);
  return name;
}

void TypeWriter::write(TypeId written, Place place, std::size_t depth) {
  if (depth >= limits::nesting || out_.size() > longest_type)
    throw LimitError("a type is too large for a constraint file");
  const Spine spine =
      types_.spine(types_[written].kind == TypeKind::alias ? types_[written].written() : written);
  const Type head = types_[spine.head];
  const Constant declared = head.kind == TypeKind::constant ? types_[head.constant()] : Constant();
  const std::size_t count = spine.arguments.size();
  if (declared.shape == Shape::function && count == 2) {
    out_ += place == Place::alone ? "" : "(";
    while (const auto function = types_.as_function(written)) {
      write(function->first, Place::parameter, depth + 1);
      out_ += " -> ";
      written = function->second;
    }
    write(written, Place::alone, depth + 1);
    out_ += place == Place::alone ? "" : ")";
    return;
  }
  const bool is_list = declared.shape == Shape::list && count == 1;
  const bool is_listed = is_list || (declared.shape == Shape::tuple && count == declared.width);
  const bool is_enclosed = is_listed || (place == Place::argument && count > 0);
  if (is_enclosed) out_ += is_list ? "[" : "(";
  if (head.kind == TypeKind::alias) {
    write(spine.head, Place::argument, depth + 1);
  } else if (head.kind != TypeKind::constant) {
    out_ += variable(spine.head);
  } else if (declared.shape == Shape::named) {
    out_ += in_text(constant(spine.head));
    arities_[spine.head] = count;
  } else if (!is_listed) {
    out_ += declared.shape == Shape::function ? "(->)" : workspace_.names[declared.name];
  }
  for (std::size_t i = 0; i < count; ++i) {
    out_ += !is_listed ? " " : i > 0 ? ", " : "";
    write(spine.arguments[i], is_listed ? Place::alone : Place::argument, depth + 1);
  }
  if (is_enclosed) out_ += is_list ? "]" : ")";
}

std::string TypeWriter::type(TypeId written) {
  write(written, Place::alone, 0);
  return std::exchange(out_, {});
}

std::string TypeWriter::scheme(const Scheme& written) {
  bound_names_.clear();
  for (const NameId name : types_.variable_names(types_.scheme(written))) {
    // Names with digits are kept for the variables that have none of their own.
    const std::string own(workspace_.names[name]);
    const bool is_usable = !own.empty() && own != "forall" && std::all_of(own.begin(), own.end(), is_lower) &&
                           std::find(bound_names_.begin(), bound_names_.end(), own) == bound_names_.end();
    bound_names_.push_back(is_usable ? own : fmt::format("t{}", bound_names_.size()));
  }
  std::vector<std::string> context;
  context.reserve(written.context.size());
  for (const TypeId predicate : written.context) context.push_back(type(predicate));
  const std::string body = type(written.body);
  return (bound_names_.empty() ? "" : fmt::format("forall {}. ", fmt::join(bound_names_, " "))) +
         (context.empty() ? body : TypeSyntax().qualified(context, body));
}

Scheme TypeWriter::applied(TypeId name, std::size_t count) {
  Scheme head{0, {}, name};
  while (head.variables < count) head.body = types_.apply(head.body, types_.bound(head.variables++));
  return head;
}

void TypeWriter::declare_constant(TypeId name, Json& file) {
  const Constant declared = types_[types_[name].constant()];
  const ClassEnvironment& classes = workspace_.classes;
  if (declared.definition) {
    const Scheme head = applied(name, declared.parameters);
    scheme(head);
    std::string key = type(head.body);
    append(file["synonyms"], std::move(key), type(declared.definition));
  } else if (const ConstraintKind* kind = classes.find_kind(name)) {
    if (kind->name().empty())
      throw MisuseError(fmt::format(
          "the kind of constraint `{}` has no name, so no constraint file can hold it", constant(name)));
    append(file["kinds"], constant(name), kind->name());
  } else if (const Class* found = classes.find_class(name)) {
    Scheme head = applied(name, arities_[name]);
    head.context = found->superclasses;
    file["classes"].push_back(
        {{"class", scheme(head)}, {"standard", found->is_standard}, {"numeric", found->is_numeric}});
  } else if (declared.covariant != 0) {
    Json positions = Json::array();
    for (unsigned position = 0; position < 64; ++position) {
      if ((declared.covariant >> position & 1U) != 0) positions.push_back(position);
    }
    append(file["covariant"], constant(name), std::move(positions));
  }
  for (const InstanceId id : classes.instances_of(name)) {
    const Instance& instance = classes[id];
    file["instances"].push_back(scheme({instance.variables, instance.context, instance.head}));
  }
}

void TypeWriter::declare(Json& file) {
  // Declaring one constant may bring in more.
  for (std::size_t next = 0; next < constants_.size();) declare_constant(constants_[next++], file);
  std::vector<std::vector<std::string>> levels;
  for (const TypeId written : variables_) {
    const Type node = types_[written];
    if (node.kind == TypeKind::variable) {
      levels.resize(std::max<std::size_t>(levels.size(), node.level() + 1));
      levels[node.level()].push_back(variable(written));
      continue;
    }
    Json rigid = {{"level", node.level()}};
    if (node.rigid_name()) rigid["name"] = workspace_.names[node.rigid_name()];
    if (node.origin) rigid["site"] = std::to_string(node.origin.index);
    append(file["rigids"], variable(written), std::move(rigid));
  }
  file["levels"] = levels;
}

}  // namespace cairn::constraint_files
