#pragma once

#include <stdexcept>

#include "cairn/framework/source.hpp"

namespace cairn {

/// A client of the library broke a contract. The message names the mistake.
class MisuseError : public std::logic_error {
 public:
  using std::logic_error::logic_error;
};

/// The input exceeds one of the limits in limits.hpp. Checking turns it into a `limit` diagnostic.
class LimitError : public std::runtime_error {
 public:
  using std::runtime_error::runtime_error;

  /// Where it happened, if that is known.
  Span span;
};

/// A file cannot be read as text. The message names the cause, not the file.
class UnreadableError : public std::runtime_error {
 public:
  using std::runtime_error::runtime_error;
};

}  // namespace cairn
