#include <algorithm>

#include "cairn/framework/local_printer.hpp"

namespace cairn::local {
namespace {

class Printer {
 public:
  Printer(const Universe& universe, const Notation& notation)
      : universe_(universe), notation_(notation), left_(notation.budget) {}

  void write(TypeRef marked) {
    if (left_ == 0) return text("…");
    --left_;
    const std::size_t position = out.parts.size();
    out.parts.push_back({focus_, out.text.size(), 0});
    write_shape(*bare(marked));
    out.parts[position].end = out.text.size();
  }

  Spelling out;

 private:
  void text(std::string_view piece) { out.text += piece; }

  void part(const Type& whole, std::size_t index) {
    focus_.push_back(selector_of(whole, index));
    write(whole.parts[index]);
    focus_.pop_back();
  }

  /// The first `count` parts, each after its name if it has one.
  void list(const Type& whole, std::size_t count, std::string_view open, std::string_view close) {
    text(open);
    for (std::size_t index = 0; index < count; ++index) {
      if (index > 0) text(", ");
      const Symbol* label = whole.symbols.empty() ? nullptr : whole.symbols[index];
      if (label != nullptr && index == 0 && label->is(Symbol::implicit)) text("implicit ");
      if (label != nullptr) out.text.append(label->name).append(": ");
      part(whole, index);
      if (label != nullptr && label->is(Symbol::repeated)) text("*");
      if (left_ == 0 && index + 1 < count) return text(", …"), text(close);
    }
    text(close);
  }

  void write_shape(const Type& type) {
    switch (type.kind) {
      case Type::Kind::named: return write_named(type);
      case Type::Kind::record: return list(type, type.parts.size(), "{", "}");
      case Type::Kind::method:
        list(type, type.symbols.size(), "(", ")");
        return part(type, type.symbols.size());
      case Type::Kind::polymorphic: return write_polymorphic(type);
      case Type::Kind::both:
        for (std::size_t index = 0; index < type.parts.size(); ++index) {
          const bool is_function = universe_.is_function(type.parts[index]);
          out.text.append(index > 0 ? notation_.conjunction : "").append(is_function ? "(" : "");
          write(type.parts[index]);
          text(is_function ? ")" : "");
        }
        return;
      default: return text("?");
    }
  }

  void write_named(const Type& type) {
    if (universe_.is_tuple(&type)) return list(type, type.parts.size(), "(", ")");
    if (universe_.is_function(&type)) {
      const std::size_t count = type.parts.size() - 1;
      const bool is_bare = count == 1 && !universe_.is_function(type.parts[0]) &&
                           !universe_.is_tuple(type.parts[0]) && !is(type.parts[0], Type::Kind::polymorphic);
      list(type, count, is_bare ? "" : "(", is_bare ? "" : ")");
      text(notation_.arrow);
      return part(type, count);
    }
    const std::size_t start = out.text.size();
    text(type.symbol->name);
    for (const Symbol* outer = type.symbol->owner;
         notation_.is_qualified && outer != nullptr && type.symbol->details != nullptr; outer = outer->owner)
      out.text.insert(start, std::string(outer->name) + ".");
    if (type.symbol->is(Symbol::object)) text(".type");
    if (!type.parts.empty()) list(type, type.parts.size(), "[", "]");
  }

  void write_polymorphic(const Type& type) {
    for (const Symbol* parameter : type.symbols) {
      out.text.append(parameter == type.symbols[0] ? "[" : ", ").append(parameter->name);
      write_bound(" >: ", parameter->lower);
      write_bound(" <: ", parameter->upper);
    }
    text("]");
    write(type.parts[0]);
  }

  /// No focus leads into a bound.
  void write_bound(std::string_view sign, TypeRef bound) {
    if (bound == nullptr) return;
    const std::size_t count = out.parts.size();
    text(sign);
    write(bound);
    out.parts.resize(count);
  }

  const Universe& universe_;
  const Notation& notation_;
  std::size_t left_;
  Focus focus_;
};

/// Which of the type's own parts `selector` means, or their number if none.
std::size_t own_index(const Type& type, const Selector& selector) {
  for (std::size_t index = 0; index < type.parts.size(); ++index) {
    if (selector_of(type, index) == selector) return index;
  }
  const Symbol* owner = class_of(&type);
  const TypeRef base =
      owner != nullptr && selector.owner != nullptr ? base_of(*owner, *selector.owner) : nullptr;
  if (base == nullptr) return type.parts.size();
  const Symbols& parameters = owner->details->parameters;
  return static_cast<std::size_t>(std::ranges::find(parameters, bare(base->parts[selector.index])->symbol) -
                                  parameters.begin());
}

}  // namespace

Selector selector_of(const Type& type, std::size_t index) {
  if (type.kind == Type::Kind::record) return {nullptr, 0, type.symbols[index]->name};
  return {type.symbol, index};
}

Focus own_focus(TypeRef type, const Focus& focus) {
  Focus own;
  for (const Selector& selector : focus) {
    while (is(type, Type::Kind::polymorphic)) type = bare(type)->parts[0];
    const Type& whole = *bare(type);
    const std::size_t index = own_index(whole, selector);
    if (index >= whole.parts.size()) break;
    own.push_back(selector_of(whole, index));
    type = whole.parts[index];
  }
  return own;
}

Spelling spell(const Universe& universe, TypeRef type, const Notation& notation) {
  Printer printer(universe, notation);
  printer.write(type);
  return std::move(printer.out);
}

PrintedType print(const Universe& universe, TypeRef type, std::span<const Focus> marked,
                  const Notation& notation) {
  Spelling spelling = spell(universe, type, notation);
  PrintedType printed{std::move(spelling.text), {}, {}};
  for (const Focus& focus : marked) {
    const auto part = std::ranges::find(spelling.parts, own_focus(type, focus), &Spelling::Part::focus);
    if (part != spelling.parts.end()) printed.marks.emplace_back(part->begin, part->end);
  }
  std::ranges::sort(printed.marks);
  std::size_t covered = 0;
  std::erase_if(printed.marks,
                [&](const auto& mark) { return mark.first < covered || (covered = mark.second) == 0; });
  return printed;
}

}  // namespace cairn::local
