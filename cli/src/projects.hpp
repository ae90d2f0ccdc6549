#pragma once

#include <map>
#include <mutex>

#include "cairn/cairn.hpp"
#include "cairn/directives/directives.hpp"

namespace cairn::cli {

/// Joins the flags with the `cairn.yaml` above each file. Safe to share between threads.
class Projects {
 public:
  /// The flags win: a prelude given there stands, and their includes and directives come first.
  Projects(DirectiveOptions flags, bool has_prelude, std::vector<std::shared_ptr<const Language>> languages);

  /// Completes the options of `request` for its path. If the project file is at fault, gives a report on
  /// that.
  std::optional<Checked> complete(Request& request);
  /// One that has read no file yet, and takes these texts for some.
  std::shared_ptr<Projects> renewed(std::shared_ptr<const UnsavedFiles> unsaved) const;
  const DirectiveOptions& flags() const { return flags_; }
  bool is_pack(const std::string& name) const;

 private:
  struct Entry {
    std::string prelude;
    std::vector<std::string> includes;
    std::shared_ptr<const Advisor> advisor;
    /// The project file alone, if it is at fault.
    Sources sources;
    std::vector<Diagnostic> problems;
  };
  /// The path is empty for no project.
  Entry read(const std::string& path) const;

  DirectiveOptions flags_;
  bool has_prelude_;
  std::vector<std::shared_ptr<const Language>> languages_;
  std::mutex mutex_;
  std::map<std::string, const Entry*> by_folder_;
  std::map<std::string, Entry> by_file_;
};

}  // namespace cairn::cli
