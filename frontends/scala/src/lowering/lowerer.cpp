#include "lowering/lowerer.hpp"

#include <fmt/core.h>

#include <algorithm>

namespace cairn::scala {

void Lowerer::lower_library(const Nodes& statements) {
  is_in_library_ = true;
  library_ = &module_.scope(nullptr);
  declare(*library_, *universe_.bottom->symbol);
  Entries entries = enter(statements, *library_, *library_);
  library_->imports.push_back({library("Predef", Space::values)});
  find_known_classes();
  complete(entries);
  is_in_library_ = false;
  evidence_count_ = 0;
}

void Lowerer::find_known_classes() {
  universe_.boolean = library_type("Boolean");
  universe_.unit = library_type("Unit");
  universe_.null = library_type("Null");
  universe_.reference = library("AnyRef", Space::types);
  universe_.partial_function = library("PartialFunction", Space::types);
  universe_.sequence = library("Seq", Space::types);
  module_.declare(*library_, "Object", *universe_.reference);
  while (Symbol* function = library(fmt::format("Function{}", universe_.functions.size()), Space::types)) {
    universe_.tuples.push_back(library(fmt::format("Tuple{}", universe_.functions.size()), Space::types));
    universe_.functions.push_back(function);
  }
  for (const auto& [narrow, wide] : {std::pair{"Byte", "Short"},
                                     {"Short", "Int"},
                                     {"Char", "Int"},
                                     {"Int", "Long"},
                                     {"Long", "Float"},
                                     {"Float", "Double"}})
    library(narrow, Space::types)->details->widens_to = library(wide, Space::types);
}

void Lowerer::lower_files(const std::vector<const Tree*>& files) {
  Scope& package = module_.scope(library_);
  Entries entries;
  for (const Tree* file : files) {
    for (const Node& node : file->nodes)
      has_with_filter_ = has_with_filter_ || (node.kind == Kind::method && node.text == "withFilter");
    for (Entry& entry : enter(file->statements, package, module_.scope(&package))) {
      const Symbol* declared = entry.definition != nullptr ? entry.definition->symbol : nullptr;
      if (file == files[0] && declared != nullptr && declared->is(Symbol::object)) {
        std::ranges::copy_if(
            declared->details->members->values, std::back_inserter(module_.exports),
            [](const Symbol* member) { return !member->is(Symbol::object | Symbol::synthetic); });
      }
      entries.push_back(std::move(entry));
    }
  }
  complete(entries);
  module_.statements = bodies(entries);
}

void Lowerer::complete(Entries& entries) {
  resolve_parents(entries);
  link_all(entries);
  sign(entries);
}

void Lowerer::report(Code code, Span span, std::string message) {
  module_.diagnostics.emplace_back(code, span, std::move(message));
}

void Lowerer::stop(Code code, Span span, std::string message) {
  report(code, span, std::move(message));
  module_.is_whole = false;
}

void Lowerer::refuse(Span span, std::string_view feature) {
  stop(codes::unsupported, span, fmt::format("{} are not supported", feature));
}

void Lowerer::declare(Scope& scope, Symbol& symbol) {
  Symbol* earlier = module_.declare(scope, symbol.name, symbol);
  if (earlier == nullptr) return;
  if (is_in_library_) {
    while (earlier->overload != nullptr) earlier = earlier->overload;
    earlier->overload = &symbol;
    return;
  }
  const bool is_member = scope.owner != nullptr && scope.owner->details != nullptr;
  const Span span = symbol.is(Symbol::synthetic) ? earlier->span : symbol.span;
  if (is_member && (symbol.is(Symbol::method) || earlier->is(Symbol::method))) {
    stop(codes::unsupported, span,
         fmt::format("`{}` is defined twice, and overloading is not supported", symbol.name));
  } else {
    report(codes::duplicate_definition, span, fmt::format("`{}` is defined twice", symbol.name));
  }
  if (span != earlier->span)
    module_.diagnostics.back().related.push_back({earlier->span, "it is first defined here", ""});
}

Symbol* Lowerer::library(std::string_view name, Space space) const {
  return module_.lookup(library_, name, space, 0).symbol;
}

}  // namespace cairn::scala
