#pragma once

#include <map>

#include "reading.hpp"

namespace cairn::directive {

/// The siblings and repairs of one reading. Each is read when it is first needed.
class Repairs {
 public:
  struct Name {
    Term term;
    SchemeId scheme;
  };
  struct Rewritten {
    Term term;
    std::string title;
    std::size_t cost = 0;
  };

  Repairs(Reading& reading, bool is_built_in) : reading_(reading), is_built_in_(is_built_in) {}

  bool is_built_in() const { return is_built_in_; }
  /// Reads them all now, and reports their faults.
  void read_all(bool warns);
  /// Those of the name that is `written` so.
  std::vector<Name> siblings_of(NameKey key, const std::string& written);
  /// Appends what each sibling and repair makes of `subject` as a whole.
  void rewrite(const Matcher& matcher, Node subject, std::vector<Rewritten>& found);

 private:
  struct Repair {
    const RepairText* text;
    Term from;
    Term to;
  };

  const std::optional<Name>& name(const Section& section, const Text& text);
  void read_repairs();

  Reading& reading_;
  bool is_built_in_;
  std::map<std::string, std::optional<Name>> names_;
  std::optional<std::vector<Repair>> repairs_;
};

/// What one sibling or repair makes of the site, and then what two of the users' do together.
std::vector<Rewriting> rewrite(const Language& language, const Problem& problem, SiteId site,
                               std::span<Repairs* const> sources);

}  // namespace cairn::directive
