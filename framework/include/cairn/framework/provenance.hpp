#pragma once

#include <cstdint>
#include <optional>
#include <stdexcept>
#include <string>
#include <string_view>
#include <vector>

#include "cairn/framework/diagnostic.hpp"

// Where types come from. It speaks of places and text only, so any style of inference can implement it.
namespace cairn {

/// The type that a site has, or the one that its surroundings want.
enum class Side : std::uint8_t { actual, expected };

using StepId = Id<struct StepTag>;

/// One place on the way from a question to its answers.
struct TrailStep {
  StepId id;
  Span span;
  std::string message;
  /// The type there, with the part that is being followed marked.
  PrintedType type;
  /// If this place forces that part, the part; otherwise empty.
  std::string forces;
};

struct TypedSite {
  Span span;
  std::string type;
};

/// One judgement of a derivation, in a list that has each before its premises.
struct Premise {
  std::size_t depth = 0;
  Span span;
  std::string rule;
  /// The source, or the candidate that was tried.
  std::string subject;
  /// The type that was wanted, the one that the rule gave, and what adaptation made of that. Each may be
  /// empty.
  std::string expected;
  std::string type;
  std::string adapted;
  bool holds = true;
};

/// A focus cannot be read, or the type has no such part.
class FocusError : public std::runtime_error {
 public:
  using std::runtime_error::runtime_error;
};

/// Answers questions about one checked file. A site is named by its span: one that `site_at` gave, or that of
/// a type error. Any call may throw LimitError.
class Provenance {
 public:
  virtual ~Provenance() = default;

  /// The smallest site with a type that holds `place`. An empty place stands for the character after it.
  virtual std::optional<Span> site_at(Span place) = 0;
  /// Each site with a type, outer ones before those inside them.
  virtual std::vector<TypedSite> typed_sites() = 0;
  /// Whether the two sides of the site disagree.
  virtual bool is_at_fault(Span site) = 0;
  virtual std::string type_at(Span site, Side side) = 0;

  /// The first step, at the site itself. Its type continues its message. `focus` is a type in the program's
  /// language with `!` for the part to follow and `?` for any other. An empty one follows the parts that
  /// disagree, or else every part. Throws FocusError.
  virtual TrailStep start(Span site, Side side, std::string_view focus) = 0;
  /// The same for the first part in which the site's type is not the `intended` one. Nothing if they agree.
  virtual std::optional<TrailStep> contrast(Span site, std::string_view intended) = 0;
  /// The steps that come next, nearest origin first. Every way on ends at a step that forces a part.
  virtual std::vector<TrailStep> expand(StepId step) = 0;

  /// Places that conflict, and would not if any one were left out, in source order. Empty unless the site is
  /// at fault.
  virtual std::vector<Related> slice(Span site) = 0;

  /// How the site got its type, failed branches included, down to `depth`. Empty where types are not derived
  /// one step after another.
  virtual std::vector<Premise> derivation(Span /*site*/, std::size_t /*depth*/) { return {}; }
};

}  // namespace cairn
