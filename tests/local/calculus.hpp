#pragma once

#include <string>

#include "cairn/solvers/local.hpp"
#include "cairn/solvers/local_algebra.hpp"

namespace cairn::test {

/// The core calculus of local type inference, read from text. It has `Top`, `Bot`, `Int`, `Boolean`, `A`,
/// `B`, `C`, `Sub` below `A`, `List[+T]`, `Ref[T]`, `Map[K, V]`, and `Index[V]` below `Map[Int, V]`. A small
/// letter that nothing binds is a variable.
class Calculus {
 public:
  explicit Calculus(local::Policy chosen = local::Policy::strict, bool records = true);

  /// Such as `forall a. (a, {x: List[?]}) -> Int`.
  local::TypeRef type(const std::string& text);
  /// Such as `fun[a](x: a, y) f[Int]({x = 1}).x`.
  const local::Term& term(const std::string& text);
  /// Such as `param res .x List#0`.
  local::Focus focus(const std::string& text);
  local::Symbol& variable(const std::string& name) { return *local::bare(type(name))->symbol; }
  void assume(const std::string& name, const std::string& type_text);
  std::string show(local::TypeRef type) const;
  /// Checks a term, and gives its type, or the code of its first error.
  std::string infer(const std::string& text, const std::string& prototype = "?");

  local::Policy policy;
  Sources sources;
  local::Module module;
  local::Algebra algebra;
  local::Notation notation{" -> "};
  local::Derivation derivation;
  /// The term that was checked last.
  const local::Term* checked = nullptr;

 private:
  class Reader;

  local::Symbol& declare(const std::string& name, const std::string& variances);

  local::Scope& root_;
};

}  // namespace cairn::test
