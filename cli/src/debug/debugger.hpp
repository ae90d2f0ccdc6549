#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "cairn/framework/excerpt.hpp"
#include "commands.hpp"

namespace cairn::cli {

/// The state of `cairn debug`. Each command takes the rest of its line and returns what to print. If it
/// cannot be done, it changes nothing and throws an exception that says why.
class Debugger {
 public:
  explicit Debugger(const Settings& settings) : settings_(settings) {}

  Status status() const { return status_of(checked_.report); }

  std::string reload(std::string_view rest);
  std::string errors(std::string_view rest);
  std::string show(std::string_view place);
  std::string focus(std::string_view pattern);
  std::string actual(std::string_view rest);
  std::string expected(std::string_view rest);
  std::string explore(std::string_view number);
  std::string why(std::string_view rest);
  std::string back(std::string_view rest);
  std::string next(std::string_view rest);
  std::string slice(std::string_view rest);
  std::string derive(std::string_view depth);
  std::string intend(std::string_view intention);
  std::string fixes(std::string_view rest);
  std::string apply(std::string_view number);

 private:
  /// One stop of the exploration.
  struct View {
    Span site;
    Side side = Side::actual;
    TrailStep step;
    /// Whether the step is the first at its site.
    bool is_start = true;
  };
  struct Suspect {
    Span span;
    std::string description;
  };

  Provenance& provenance() const;
  const View& here() const;
  Excerpts excerpts() const { return {checked_.workspace->sources, settings_.use_colour}; }
  std::string go(Span site, Side side, std::string_view pattern);
  std::string go(View view);
  std::string describe(const View& view) const;
  std::string list_changes_for(const std::string& expectation);
  std::vector<const Fix*> all_fixes() const;

  const Settings& settings_;
  std::string bytes_;
  Checked checked_;
  std::unique_ptr<Provenance> provenance_;
  std::vector<View> views_;
  std::vector<Suspect> suspects_;
  std::size_t next_suspect_ = 0;
};

}  // namespace cairn::cli
