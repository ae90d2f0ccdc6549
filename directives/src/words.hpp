#pragma once

#include <map>
#include <string>

#include "reading.hpp"

namespace cairn::directive {

/// What the attributes of one message stand for.
struct Facts {
  std::map<std::string, SiteId> sites;
  /// Type variables, and `predicate`, `class` and the like. A field is part of the name: `other.class`.
  std::map<std::string, TypeId> types;
  /// The qualifiers that are still open, for generalised types and for numbers of no fixed type.
  std::vector<TypeId> qualifiers;
  std::string directive_name;
  Span directive;

  void add_predicate(const TypeStore& store, const std::string& prefix, TypeId predicate);
};

/// `substitution` is the solution's own, and is left as it was.
std::string fill(const Message& message, const Facts& facts, const Problem& problem, const Solution& solution,
                 Substitution& substitution, Reading& reading);
/// The same words for a message that was written in the code.
std::string fill(std::string_view words, const Facts& facts, const Problem& problem, const Solution& solution,
                 Substitution& substitution, Reading& reading);
/// Whether the message shows a type, so that it needs none beside it.
bool shows_type(const Message& message);
/// Gives each undecided number among `qualifiers` its default type, which messages show for it.
void default_numbers(const Problem& problem, Substitution& substitution, std::span<const TypeId> qualifiers);

}  // namespace cairn::directive
