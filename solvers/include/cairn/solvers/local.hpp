#pragma once

#include <deque>
#include <memory>
#include <string>
#include <unordered_map>
#include <vector>

#include "cairn/framework/feedback.hpp"
#include "cairn/framework/local_module.hpp"

namespace cairn {

/// A language under coloured local type inference, with its explanations and fixes. For each error the
/// directives are asked first, and then the handlers in order, until one answers.
std::shared_ptr<const Language> local_language(std::shared_ptr<const local::FrontEnd> front_end,
                                               std::vector<Handler> handlers = {});

namespace local {

/// One use of a rule.
struct Judgement {
  std::string_view rule;
  Span span;
  /// Null for a name where it is defined, and in an implicit search.
  const Term* term = nullptr;
  /// In an implicit search: what was sought or tried.
  std::string subject = {};
  /// The prototype, and the type before and after adaptation. Each may be null.
  TypeRef expected = nullptr;
  TypeRef type = nullptr;
  TypeRef adapted = nullptr;
  bool holds = true;
  std::vector<const Judgement*> premises = {};
};

/// An error, with the types that explain it.
struct Fault {
  Diagnostic diagnostic;
  /// Each may be null.
  const Term* term = nullptr;
  TypeRef found = nullptr;
  TypeRef required = nullptr;
  /// The innermost call that it is in, and what the callee is a member of.
  const Symbol* callee = nullptr;
  std::string_view parameter = {};
  TypeRef receiver = nullptr;
  /// Of a failed implicit search: the innermost type that it lacked, the types of the values that came near,
  /// and the arguments that were equally good.
  TypeRef lacking = nullptr;
  Types near_misses = {};
  std::vector<std::string> witnesses = {};
  /// What needs a written type, which may be `required`.
  const Symbol* unannotated = nullptr;
};

struct Derivation {
  std::vector<Fault> faults;
  /// These two stay empty unless the module's universe records. Each judgement comes before its premises.
  std::deque<Judgement> judgements;
  /// The solved type parameters of each term that was instantiated.
  std::unordered_map<const Term*, Symbols> instances;
};

/// Checks a module, once. Throws LimitError.
Derivation infer(Module& module, Policy policy, const Notation& notation = {});
/// Checks one term of it against a prototype.
Derivation infer(Module& module, Policy policy, const Term& term, TypeRef prototype);
/// Where the types come from, in a derivation that was recorded. All arguments must outlive it.
std::unique_ptr<Provenance> provenance_of(Module& module, const Derivation& derivation,
                                          const Sources& sources, FileId file, const Notation& notation = {});

}  // namespace local
}  // namespace cairn
