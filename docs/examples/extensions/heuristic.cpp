// A voter that suspects a literal before anything else. It reads only sites, so it serves every language.

#include <cairn/toolkit.hpp>

using namespace cairn;

class SuspectLiterals final : public Voter {
 public:
  std::optional<Vote> vote(const Evidence& evidence, const Suspect& suspect) const override {
    const SiteId site = evidence.problem.constraints[suspect.constraint].origin.site;
    if (!site || evidence.problem.sites[site].kind != SiteKind::literal) return std::nullopt;
    return Vote{1, "a literal is easy to get wrong"};
  }
};

int main(int argc, char** argv) {
  Toolkit toolkit;
  toolkit.heuristics.add(election("literals", {std::make_shared<SuspectLiterals>()}));
  return run_main(toolkit, argc, argv);
}
