#pragma once

#include <memory>
#include <stdexcept>
#include <string>

#include "cairn/framework/heuristic.hpp"

namespace cairn {

/// Bytes that are no model that this Cairn can use. The message names the cause.
class ModelError : public std::runtime_error {
 public:
  using std::runtime_error::runtime_error;
};

struct RankedOptions {
  /// The content of a model file; empty for the built-in model.
  std::string model;
  /// Whether a trace also gives each candidate's features, which is what training reads.
  bool traces_features = false;
};

/// `ranked`: tries a hole at each site that bears on an error, and lets a boosted-tree model choose among
/// them. It does that as an Engine's reviewer; inside the type graph it is the chain share, trust, number.
/// Throws ModelError.
std::shared_ptr<const Heuristic> ranked(const RankedOptions& options = {});

}  // namespace cairn
