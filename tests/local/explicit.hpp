#pragma once

#include <string>
#include <vector>

#include "cairn/solvers/local.hpp"

// A checker for the explicit calculus, which infers nothing and shares no code with the solver.
namespace cairn::test {

struct Plain {
  /// A class, a type parameter, `{}`, `&` or `forall`.
  std::string head;
  std::vector<Plain> parts = {};
  /// The fields of a record, or the parameters of `forall`.
  std::vector<std::string> labels = {};
};

Plain plain(local::TypeRef type);
/// Knows the classes of `Calculus`.
bool is_subtype(const Plain& sub, const Plain& super);
/// The type of a term with the parameter types and type arguments that inference gave it. Throws
/// std::runtime_error if it has none.
Plain check_elaborated(const local::Module& module, const local::Derivation& derivation,
                       const local::Term& term);

}  // namespace cairn::test
