#pragma once

#include <map>

#include "cairn/framework/provenance.hpp"
#include "cairn/framework/type_printer.hpp"
#include "provenance/search.hpp"
#include "provenance/step_words.hpp"

namespace cairn::provenance {

/// A route as steps for a reader, which have no ids yet.
struct Story {
  std::vector<TrailStep> steps;
  std::vector<ConstraintId> constraints;
  /// Whether it also rests on constraints that no step names: those that keep a definition monomorphic, or
  /// that qualifiers deduce from.
  bool has_side_conditions = false;
};

/// Tells routes through one derivation. All its types share their variables' names.
class Narrator {
 public:
  Narrator(const Derivation& derivation, const TypeSyntax& syntax);

  /// `part` is the type that the route is about, whose head takes `arity` arguments. There are no steps if
  /// the route does not bear on it.
  Story tell(const Route& route, TypeId part, std::size_t arity);
  /// A route that comes back to the type that it started from.
  Story tell_cycle(const Route& route, TypeId variable, TypeId whole);
  /// How instances lead from `need` to a qualifier on `part`.
  Story tell_need(const Need& need, TypeId part, bool is_defaulted);

  /// With the substitution applied, and the part at `path` marked.
  PrintedType print(TypeId type, std::string_view path = "");
  /// The same with the qualifiers of its variables before it.
  PrintedType print_qualified(TypeId type, std::string_view path, std::span<const TypeId> context);

  Search search;

 private:
  void add_hops(std::span<const Hop> hops, std::size_t arity, bool forces, std::size_t depth, Story& story);
  void add_inside(const Hop& in, const Hop& out, std::size_t depth, Story& story);
  Remark remark_on(const Hop& hop);
  std::vector<Remark> remarks_on_origin(const Hop& hop);
  Remark instance_for(TypeId predicate, ConstraintId cause);
  std::string declared_type(const Link& link);
  TypeId with_mark(TypeId type, std::string_view path);

  const Derivation& derivation_;
  const Problem& problem_;
  TypeStore& types_;
  const Substitution& known_;
  const TypeSyntax& syntax_;
  TypePrinter printer_;
  StepWords words_;
  /// How two parts of a definition's type are linked.
  std::map<std::tuple<DefinitionId, Path, Path>, Story> insides_;
};

}  // namespace cairn::provenance
