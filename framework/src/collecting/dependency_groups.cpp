#include "cairn/framework/dependency_groups.hpp"

#include <algorithm>
#include <boost/graph/compressed_sparse_row_graph.hpp>
#include <boost/graph/strong_components.hpp>
#include <numeric>

namespace cairn {

Groups::Groups(std::span<const std::uint32_t> group_of) : members_(group_of.size()) {
  const std::size_t groups = group_of.empty() ? 0 : *std::max_element(group_of.begin(), group_of.end()) + 1;
  starts_.resize(groups + 1);
  for (const std::uint32_t group : group_of) ++starts_[group];
  std::partial_sum(starts_.begin(), starts_.end(), starts_.begin());
  for (auto member = static_cast<std::uint32_t>(group_of.size()); member-- > 0;) {
    members_[--starts_[group_of[member]]] = member;
  }
}

Groups dependency_groups(std::size_t count, std::span<const Dependency> dependencies) {
  std::vector<std::uint32_t> group_of(count);
  const auto looks_ahead = [](const Dependency& dependency) { return dependency.first < dependency.second; };
  if (std::none_of(dependencies.begin(), dependencies.end(), looks_ahead)) {
    std::iota(group_of.begin(), group_of.end(), 0);
  } else {
    // Tarjan's algorithm numbers each component after all that it reaches.
    const boost::compressed_sparse_row_graph<> graph(boost::edges_are_unsorted_multi_pass,
                                                     dependencies.begin(), dependencies.end(), count);
    boost::strong_components(
        graph, boost::make_iterator_property_map(group_of.begin(), get(boost::vertex_index, graph)));
  }
  return Groups(group_of);
}

}  // namespace cairn
