#include <algorithm>

#include "cairn/heuristics/heuristics.hpp"

namespace cairn {
namespace {

class ShareInErrorPaths final : public Filter {
 public:
  std::string_view name() const override { return "share"; }
  double score(const Evidence& evidence, const Suspect& suspect) const override {
    const auto holds_it = [&](const ErrorPath& path) {
      return std::binary_search(path.begin(), path.end(), suspect.number);
    };
    return static_cast<double>(std::count_if(evidence.paths.begin(), evidence.paths.end(), holds_it));
  }
};

class TrustFactor final : public Filter {
 public:
  std::string_view name() const override { return "trust"; }
  double score(const Evidence& evidence, const Suspect& suspect) const override {
    return -static_cast<double>(evidence.problem.constraints[suspect.constraint].origin.trust);
  }
};

class ConstraintNumber final : public Heuristic {
 public:
  std::string_view name() const override { return "number"; }
  void narrow(const Evidence& evidence, std::vector<Suspect>& suspects) const override {
    auto earliest = suspects.rend();
    for (const ErrorPath& path : evidence.paths) {
      const auto is_on_path = [&](const Suspect& suspect) {
        return std::binary_search(path.begin(), path.end(), suspect.number);
      };
      const auto completing = std::find_if(suspects.rbegin(), suspects.rend(), is_on_path);
      if (completing != suspects.rend() &&
          (earliest == suspects.rend() || completing->number < earliest->number))
        earliest = completing;
    }
    if (earliest != suspects.rend()) suspects = {*earliest};
  }
};

}  // namespace

std::shared_ptr<const Heuristic> share_in_error_paths() { return std::make_shared<ShareInErrorPaths>(); }
std::shared_ptr<const Heuristic> trust_factor() { return std::make_shared<TrustFactor>(); }
std::shared_ptr<const Heuristic> constraint_number() { return std::make_shared<ConstraintNumber>(); }

}  // namespace cairn
