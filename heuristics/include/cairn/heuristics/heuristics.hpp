#pragma once

#include <map>
#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "cairn/framework/heuristic.hpp"

namespace cairn {

/// A heuristic that scores every suspect and keeps those with the highest score.
class Filter : public Heuristic {
 public:
  virtual double score(const Evidence& evidence, const Suspect& suspect) const = 0;
  void narrow(const Evidence& evidence, std::vector<Suspect>& suspects) const final;
};

struct Vote {
  /// Of all votes in an election, the highest wins.
  int priority = 0;
  /// Added to the message if this vote wins; may be empty.
  std::string hint;
  Finding finding;
};

/// Recognises one kind of mistake, and stays silent otherwise.
class Voter {
 public:
  virtual ~Voter() = default;
  /// What a trace calls it.
  virtual std::string_view name() const { return "a voter"; }
  virtual std::optional<Vote> vote(const Evidence& evidence, const Suspect& suspect) const = 0;
};

/// Keeps the suspects that get the highest vote, or all if nobody votes.
std::shared_ptr<const Heuristic> election(std::string name, std::vector<std::shared_ptr<const Voter>> voters);
/// Applies each heuristic to what the one before it left, and lets each review the solution in turn.
std::shared_ptr<const Heuristic> chain(std::string name,
                                       std::vector<std::shared_ptr<const Heuristic>> heuristics);

/// `share`: keeps the suspects that are on most error paths (Heeren 2005, section 8.1).
std::shared_ptr<const Heuristic> share_in_error_paths();
/// `trust`: keeps those that the collector trusts least (section 8.3).
std::shared_ptr<const Heuristic> trust_factor();
/// `number`: keeps the one that first completes an error path (section 8.2). Alone, it blames what the
/// greedy solver blames.
std::shared_ptr<const Heuristic> constraint_number();

/// The voters of the chain `helium`, each of which knows one kind of mistake (sections 8.4 to 8.6).
std::vector<std::shared_ptr<const Voter>> helium_voters();
/// `helium`: the share in error paths, an election among `voters`, trust, and the constraint number.
std::shared_ptr<const Heuristic> helium_chain(std::vector<std::shared_ptr<const Voter>> voters);

/// Heuristics by name: the three filters, each of the voters, the chains, and a client's own.
class Heuristics {
 public:
  Heuristics();
  /// Throws MisuseError if its name is taken.
  void add(std::shared_ptr<const Heuristic> heuristic);
  /// The chain of the heuristics in `names`, which has commas between them. Throws MisuseError for an
  /// unknown name.
  std::shared_ptr<const Heuristic> operator[](std::string_view names) const;
  std::vector<std::string> names() const;

 private:
  std::map<std::string, std::shared_ptr<const Heuristic>, std::less<>> heuristics_;
};

}  // namespace cairn
