#pragma once

#include <string_view>
#include <vector>

#include "ranked/features.hpp"

namespace cairn::ranking {

/// A sum of decision trees, read from the format that docs/ranking.md describes.
class Model {
 public:
  /// Throws ModelError.
  explicit Model(std::string_view bytes);
  /// Read on first use, so that well-typed programs never pay for it.
  static const Model& built_in();

  float score(const Features& features) const;

 private:
  struct Node {
    enum class Test : std::uint8_t { leaf, below, equal };
    Test test;
    std::uint8_t feature;
    /// Where to go if the test fails; if it holds, to the next node.
    std::uint32_t otherwise;
    float value;
  };

  std::vector<Node> nodes_;
  std::vector<std::uint32_t> roots_;
};

}  // namespace cairn::ranking
