#pragma once

#include <cstdint>
#include <deque>
#include <string_view>
#include <vector>

namespace cairn {

/// Why a type is wanted. `Reasons::add` makes more.
enum class Reason : std::uint16_t {
  unspecified,
  variable,     ///< a use of a monomorphic name has its binder's type
  instance,     ///< a use of a polymorphic name is an instance of its scheme
  literal,      ///< a literal has its own type
  shape,        ///< a tuple, list or function has the type that its form implies
  result,       ///< an expression has the type of the part that gives its value
  application,  ///< what is applied is a function of its arguments
  argument,
  operand,
  condition,
  guard,
  branch,
  element,
  scrutinee,
  pattern,  ///< a pattern has the type of what it takes apart
  body,
  statement,
  generator,
  field,
  signature,
  annotation,
  meeting,  ///< siblings that were typed apart agree
};

/// How sure a collector is that a constraint is not the one at fault. Any value in between will do.
enum class Trust : std::int8_t { low = -20, normal = 0, raised = 20, high = 40, certain = 100 };

/// The words for a constraint that fails. Each text may hold `{it}`, the site's source or "it" if that is
/// long; `{this}`, the same with "this" and the site's kind; `{function}`, what the site applies or is an
/// argument of; `{position}`, such as "second" or "left"; and `{type}`, the word "type" or "kind".
/// For a qualifier only the headline of an added
/// reason is used, in which `{needed}` is the qualifier.
struct Wording {
  std::string_view name;
  Trust trust = Trust::normal;
  std::string_view headline;
  std::string_view actual_label;
  std::string_view expected_label;
};

/// The built-in reasons and a client's own.
class Reasons {
 public:
  Reasons();
  /// The texts must outlive this table.
  Reason add(const Wording& wording);
  const Wording& operator[](Reason reason) const;
  Trust trust(Reason reason) const {
    const auto index = static_cast<std::size_t>(reason);
    return index < trusts_.size() ? trusts_[index] : (*this)[reason].trust;
  }
  /// Every reason is a number below this.
  std::size_t size() const { return trusts_.size(); }

 private:
  std::deque<Wording> added_;
  /// Of all reasons, since a collector asks for each constraint.
  std::vector<Trust> trusts_;
};

}  // namespace cairn
