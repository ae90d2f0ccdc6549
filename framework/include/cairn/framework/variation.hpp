#pragma once

#include <functional>
#include <memory>
#include <optional>
#include <stdexcept>

#include "cairn/framework/conditions.hpp"
#include "cairn/framework/language.hpp"

// Programs with choices (Chen 2014): constraints under conditions, and what is found about all variants at
// once.
namespace cairn {

/// The conditions of a problem's constraints.
struct Variation {
  /// That of the constraint's site, and its own if it has one.
  Condition of(const Problem& problem, ConstraintId constraint) const;

  std::shared_ptr<Conditions> conditions = std::make_shared<Conditions>();
  /// By site. Those past the end have `current`.
  std::vector<Condition> sites;
  Condition current = always;
  std::unordered_map<ConstraintId, Condition> constraints;
};

/// The problem's variation, which the first call makes.
Variation& variation_of(Problem& problem);

/// Sites made while this lives, and so their constraints, exist only where the condition holds.
///
///     Rule rule(in, SiteKind::conditional, span);
///     for (const bool is_first : {true, false}) {
///       const Under under(in, is_first ? dimension : ~dimension);
///       rule.add(collect(is_first ? first : second), Role::branch, rule.type(), Reason::result);
///     }
///
/// Which definitions are recursive together must not depend on a condition.
class Under {
 public:
  Under(Collector& in, Condition condition);
  ~Under();
  Under(const Under&) = delete;
  Under& operator=(const Under&) = delete;

 private:
  Problem& problem_;
  Condition outer_;
};

/// Turns a problem into the plain one of a configuration.
void select(Problem& problem, const Decision& decision);

struct SchemeVariant {
  Condition when;
  /// Closed. The error scheme where the definition fails or is in doubt.
  SchemeId scheme;
};

/// What holds in each variant of a problem.
class VariationalSolution {
 public:
  virtual ~VariationalSolution() = default;

  /// The schemes that a name has where `under` holds. It may give nothing if there are more than
  /// `limits::printed_variants`.
  virtual std::optional<std::vector<SchemeVariant>> variants(const Binder& binder, Condition under) = 0;
  /// Its type with each choice at the part that varies, which is short where the normal form is not.
  virtual std::string sketch(const Binder& binder, Condition under, const TypeSyntax& syntax) = 0;

  /// The constraints that were given up, and where. A variant is well typed if none of these holds in it.
  std::vector<std::pair<ConstraintId, Condition>> failures;
};

class VariationalSolver {
 public:
  virtual ~VariationalSolver() = default;
  /// The problem must outlive the solution. Throws LimitError.
  virtual std::unique_ptr<VariationalSolution> solve(Problem& problem, Condition under) const = 0;
};

/// The printed types of a name, each where it has it. It is ⊥ where the name is in doubt.
using TypeVariants = std::vector<std::pair<Condition, std::string>>;
TypeVariants print_variants(VariationalSolution& solution, const Binder& binder, Condition under,
                            Workspace& workspace, const TypeSyntax& syntax);
/// The normal form; empty if the name is in doubt everywhere.
std::string choice_type(Conditions& conditions, TypeVariants variants);
inline constexpr std::string_view doubtful_type = "⊥";

/// Something that a plain check will report in some configurations.
struct Fault {
  enum class Kind : std::uint8_t {
    type,   ///< it may be blamed on another place
    fixed,  ///< it will be reported at this place
    fatal,  ///< the same, and it hides all else
  };
  Kind kind = Kind::type;
  Span span;
  /// The top-level declaration around it.
  Span declaration;
  Condition when;
};

/// All configurations of a file.
struct Survey {
  std::shared_ptr<Conditions> conditions;
  /// The configurations that the options allow.
  Condition allowed = always;
  std::vector<Fault> faults;
  /// With choice types.
  std::vector<NamedType> types;
  /// What kept the survey from its end.
  std::vector<Diagnostic> diagnostics;
};

/// Text that is no condition.
class ConditionError : public std::invalid_argument {
 public:
  using std::invalid_argument::invalid_argument;
};

/// What is known of a name in a condition.
struct Macro {
  Condition is_defined;
  Condition is_true;
  std::optional<long long> value;
};
/// Gives nothing for a name that is a dimension.
using Macros = std::function<std::optional<Macro>(const std::string& name)>;

/// Reads the condition of a C preprocessor's `#if`. A name, with or without `defined`, is a dimension; so is
/// any comparison or call whose value is not known. Throws ConditionError.
Condition read_condition(std::string_view text, Conditions& conditions, const Macros& macros = {});
/// The names that the options define or undefine. The options must outlive the result.
Macros fixed_macros(const Configurations& options);
/// Where their assumptions hold. Throws ConditionError.
Condition read_assumptions(const Configurations& options, Conditions& conditions);

}  // namespace cairn
