#include "ranked/model.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <bit>
#include <cmath>

#include "cairn/heuristics/ranked.hpp"

namespace cairn::ranking {
namespace {

constexpr std::string_view header = "cairn model ";
constexpr std::string_view version = "1";
constexpr std::size_t node_bytes = 6;

std::string_view take_until(std::string_view& text, char end) {
  const std::string_view piece = text.substr(0, text.find(end));
  text.remove_prefix(std::min(text.size(), piece.size() + 1));
  return piece;
}

std::vector<std::uint8_t> read_features(std::string_view line) {
  std::vector<std::uint8_t> features;
  while (!line.empty()) {
    const std::string_view name = take_until(line, ' ');
    const auto* known = std::find_if(feature_names.begin(), feature_names.end(),
                                     [&](const FeatureName& feature) { return feature.name == name; });
    if (known == feature_names.end())
      throw ModelError(
          fmt::format("it uses the feature `{}`, which this Cairn does not have", name.substr(0, 60)));
    features.push_back(static_cast<std::uint8_t>(known - feature_names.begin()));
  }
  return features;
}

}  // namespace

Model::Model(std::string_view bytes) {
  const std::string_view first_line = take_until(bytes, '\n');
  if (!first_line.starts_with(header)) throw ModelError("it is not a Cairn model");
  if (first_line.substr(header.size()) != version) {
    throw ModelError(fmt::format("it has version {}, but this Cairn reads version {}",
                                 first_line.substr(header.size(), 20), version));
  }
  const std::vector<std::uint8_t> features = read_features(take_until(bytes, '\n'));
  const std::string_view tree_count = take_until(bytes, '\n');
  nodes_.reserve(bytes.size() / node_bytes);
  // The tests whose other branch is still to come.
  std::vector<std::uint32_t> open;
  bool starts_tree = true;
  for (; bytes.size() >= node_bytes; bytes.remove_prefix(node_bytes)) {
    const auto byte = [&](std::size_t i) { return std::uint32_t{static_cast<unsigned char>(bytes[i])}; };
    const auto value = std::bit_cast<float>(byte(2) | byte(3) << 8U | byte(4) << 16U | byte(5) << 24U);
    const auto test = static_cast<Node::Test>(byte(0));
    if (test > Node::Test::equal || !std::isfinite(value) ||
        (test != Node::Test::leaf && byte(1) >= features.size()))
      throw ModelError("it is damaged");
    const auto position = static_cast<std::uint32_t>(nodes_.size());
    if (starts_tree) roots_.push_back(position);
    nodes_.push_back({test, test == Node::Test::leaf ? std::uint8_t{0} : features[byte(1)], 0, value});
    starts_tree = test == Node::Test::leaf && open.empty();
    if (test != Node::Test::leaf) {
      open.push_back(position);
    } else if (!open.empty()) {
      nodes_[open.back()].otherwise = position + 1;
      open.pop_back();
    }
  }
  if (!bytes.empty() || !starts_tree || tree_count != std::to_string(roots_.size()))
    throw ModelError("it is cut short or damaged");
}

const Model& Model::built_in() {
  static constexpr unsigned char bytes[] = {
#include "ranker_model.inc"
  };
  static const Model model({reinterpret_cast<const char*>(bytes), sizeof bytes});
  return model;
}

float Model::score(const Features& features) const {
  float sum = 0;
  for (std::uint32_t position : roots_) {
    while (nodes_[position].test != Node::Test::leaf) {
      const Node& node = nodes_[position];
      const float value = features[node.feature];
      position = (node.test == Node::Test::below ? value < node.value : value == node.value) ? position + 1
                                                                                             : node.otherwise;
    }
    sum += nodes_[position].value;
  }
  return sum;
}

}  // namespace cairn::ranking
