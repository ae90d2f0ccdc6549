#include "cairn/framework/type_printer.hpp"

#include <fmt/format.h>

#include <algorithm>

namespace cairn {

void TypeSyntax::write(TypePrinter& out, const Spine& type, Place place) const {
  const Type head = out.types()[type.head];
  const Constant constant = head.kind == TypeKind::constant ? out.types()[head.constant()] : Constant();
  const std::vector<TypeId>& arguments = type.arguments;
  if (constant.shape == Shape::list && arguments.size() == 1) {
    out.text("[");
    out.type(arguments[0], Place::component);
    out.text("]");
    return;
  }
  if (constant.shape == Shape::tuple && arguments.size() == constant.width) {
    out.text("(");
    for (const TypeId& component : arguments) {
      if (&component != arguments.data()) out.text(", ");
      out.type(component, Place::component);
    }
    out.text(")");
    return;
  }
  const bool is_function = constant.shape == Shape::function && arguments.size() == 2;
  const bool is_enclosed =
      (place == Place::argument && !arguments.empty()) || (place == Place::parameter && is_function);
  if (is_enclosed) out.text("(");
  if (is_function) {
    out.type(arguments[0], Place::parameter);
    out.arrow();
    out.text(" -> ");
    out.type(arguments[1], Place::result);
  } else {
    if (head.kind == TypeKind::constant) {
      out.text(constant.shape == Shape::function ? "(->)" : out.name(type.head));
    } else {
      out.type(type.head, Place::parameter);
    }
    for (const TypeId argument : arguments) {
      out.text(" ");
      out.type(argument, Place::argument);
    }
  }
  if (is_enclosed) out.text(")");
}

std::string TypeSyntax::qualified(std::span<const std::string> context, const std::string& type) const {
  if (context.size() == 1) return context[0] + " => " + type;
  return fmt::format("({}) => {}", fmt::join(context.begin(), context.end(), ", "), type);
}

std::uint64_t TypePrinter::identity(TypeId variable) const {
  const Type node = types()[variable];
  return std::uint64_t{static_cast<std::uint8_t>(node.kind)} << 32U |
         (node.kind == TypeKind::rigid ? variable.index : node.number());
}

std::string TypePrinter::variable_name(TypeId variable) {
  const auto [entry, is_new] = variable_names_.try_emplace(identity(variable));
  std::string& name = entry->second;
  if (!is_new) return name;
  const Type node = types()[variable];
  if (first_variable_ && node.kind == TypeKind::variable)
    return name = fmt::format("v{}", node.number() - *first_variable_);
  const NameId written = node.kind == TypeKind::rigid   ? node.rigid_name()
                         : node.kind == TypeKind::bound ? node.bound_name()
                                                        : NameId();
  for (std::size_t attempt = 0; name.empty() || !taken_.insert(name).second; ++attempt) {
    const std::size_t suffix = written ? attempt : next_letter_ / 26;
    name = written ? std::string(workspace_.names[written])
                   : std::string(1, static_cast<char>('a' + next_letter_++ % 26));
    if (suffix > 0) name += std::to_string(suffix);
  }
  return name;
}

void TypePrinter::name_variable(TypeId variable, const std::string& name) {
  variable_names_[identity(variable)] = name;
  taken_.insert(name);
}

void TypePrinter::reserve_names(TypeId type) {
  std::size_t budget = 4 * budget_;
  reserve_names(type, budget);
}

void TypePrinter::reserve_names(TypeId type, std::size_t& budget) {
  if (budget == 0) return;
  --budget;
  const Type node = types()[type];
  if (node.kind == TypeKind::application) {
    reserve_names(node.function(), budget);
    reserve_names(node.argument(), budget);
  } else if (node.kind == TypeKind::alias) {
    reserve_names(node.written(), budget);
  } else if (node.kind == TypeKind::constant) {
    const auto [entry, is_new] = constants_.try_emplace(types()[node.constant()].name, node.constant());
    if (entry->second != node.constant()) entry->second = {};
  } else if ((node.kind == TypeKind::rigid && node.rigid_name()) ||
             (node.kind == TypeKind::bound && node.bound_name())) {
    variable_name(type);
  }
}

std::string TypePrinter::name(TypeId constant) const {
  const Constant& declared = types()[types()[constant].constant()];
  const auto seen = constants_.find(declared.name);
  const bool has_namesake = seen != constants_.end() && !seen->second && declared.module;
  if (!has_namesake) return std::string(workspace_.names[declared.name]);
  return fmt::format("{}.{}", workspace_.names[declared.module], workspace_.names[declared.name]);
}

void TypePrinter::arrow() {
  if (is_outermost_) out_.columns.push_back(out_.text.size());
}

void TypePrinter::type(TypeId type, Place place) {
  if (remaining_ == 0) return text("…");
  --remaining_;
  const std::size_t start = out_.text.size();
  const bool was_outermost = is_outermost_;
  is_outermost_ = is_outermost_ && (place == Place::alone || place == Place::result);
  const Type node = types()[type];
  if (node.kind == TypeKind::alias) {
    syntax_.write(*this, types().spine(node.written()), place);
  } else if (node.kind == TypeKind::application || node.kind == TypeKind::constant) {
    syntax_.write(*this, types().spine(type), place);
  } else {
    text(syntax_.variable(variable_name(type), node.kind));
  }
  is_outermost_ = was_outermost;
  if (marked_.contains(type)) out_.marks.emplace_back(start, out_.text.size());
}

PrintedType TypePrinter::print(TypeId type, Place place) {
  reserve_names(type);
  remaining_ = budget_;
  this->type(type, place);
  return std::exchange(out_, {});
}

std::string TypePrinter::print(SchemeId scheme) {
  const Scheme& printed = types()[scheme];
  for (const TypeId predicate : printed.context) reserve_names(predicate);
  std::string body = print(printed.body).text;
  std::vector<std::string> context;
  context.reserve(printed.context.size());
  for (const TypeId predicate : printed.context) context.push_back(print(predicate).text);
  std::sort(context.begin(), context.end());
  return context.empty() ? body : syntax_.qualified(context, body);
}

TypeId TypePrinter::mark(TypeId part) {
  TypeStore& store = workspace_.types;
  const TypeId own = store[part].kind == TypeKind::rigid ? store.alias(part, part) : store.duplicate(part);
  marked_.insert(own);
  return own;
}

/// Copies of both types in which each part that differs is a node of its own, listed in `marked_`.
std::pair<TypeId, TypeId> TypePrinter::mark_difference(TypeId a, TypeId b, std::size_t& budget) {
  TypeStore& store = workspace_.types;
  if (budget == 0 || Substitution(store).match(a, b, {}) != Match::no) return {a, b};
  --budget;
  const auto as_written = [&](TypeId type) {
    return store.spine(store[type].kind == TypeKind::alias ? store[type].written() : type);
  };
  Spine left = as_written(a);
  Spine right = as_written(b);
  if (left.head == right.head && left.arguments.size() == right.arguments.size()) {
    for (std::size_t i = 0; i < left.arguments.size(); ++i) {
      std::tie(left.arguments[i], right.arguments[i]) =
          mark_difference(left.arguments[i], right.arguments[i], budget);
    }
    return {store.apply(left.head, left.arguments), store.apply(right.head, right.arguments)};
  }
  return {mark(a), mark(b)};
}

std::pair<PrintedType, PrintedType> TypePrinter::print_difference(TypeId a, TypeId b) {
  std::size_t budget = budget_;
  reserve_names(a);
  reserve_names(b);
  std::tie(a, b) = mark_difference(a, b, budget);
  PrintedType first = print(a);
  return {std::move(first), print(b)};
}

}  // namespace cairn
