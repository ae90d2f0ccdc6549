#pragma once

#include <map>
#include <memory>
#include <mutex>

#include "files/file.hpp"

namespace cairn::directive {

/// The directive files that have been read, for all checks that share an advisor. Their addresses are stable,
/// and each file has one however it is named.
class Shelf {
 public:
  explicit Shelf(std::shared_ptr<const UnsavedFiles> unsaved) : unsaved_(std::move(unsaved)) {}

  /// Null if there is no such file. One that cannot be read has that as its problem.
  const DirectiveFile* file(const std::string& path);
  /// Null if the language has no such pack.
  const DirectiveFile* pack(const Language& language, const std::string& name);

 private:
  std::shared_ptr<const UnsavedFiles> unsaved_;
  std::mutex mutex_;
  /// By real path.
  std::map<std::string, std::shared_ptr<const DirectiveFile>> files_;
};

}  // namespace cairn::directive
