#include <sys/stat.h>
#include <unistd.h>

#include <cerrno>
#include <cstdlib>
#include <filesystem>
#include <system_error>

#include "rewriting.hpp"

namespace cairn::cli {
namespace {

namespace fs = std::filesystem;

void require(bool has_succeeded) {
  if (!has_succeeded) throw std::runtime_error(std::generic_category().message(errno));
}

/// A new hidden file, which is removed again unless it has been moved into place.
class Replacement {
 public:
  explicit Replacement(const fs::path& folder)
      : path_((folder / ".cairn-XXXXXX").string()), descriptor_(mkstemp(path_.data())) {
    require(descriptor_ >= 0);
  }
  ~Replacement() {
    close(descriptor_);
    if (!is_in_place_) unlink(path_.c_str());
  }
  Replacement(const Replacement&) = delete;
  Replacement& operator=(const Replacement&) = delete;

  void fill(std::string_view bytes, const struct stat& model) const {
    while (!bytes.empty()) {
      const ssize_t written = write(descriptor_, bytes.data(), bytes.size());
      require(written >= 0 || errno == EINTR);
      if (written > 0) bytes.remove_prefix(static_cast<std::size_t>(written));
    }
    // Only the superuser may give a file away, but a member of its group may keep that.
    if (fchown(descriptor_, model.st_uid, model.st_gid) != 0)
      require(fchown(descriptor_, static_cast<uid_t>(-1), model.st_gid) == 0 || errno == EPERM ||
              errno == EINVAL);
    require(fchmod(descriptor_, model.st_mode & 07777U) == 0);
    require(fsync(descriptor_) == 0);
  }

  void move_to(const fs::path& target) {
    require(rename(path_.c_str(), target.c_str()) == 0);
    is_in_place_ = true;
  }

 private:
  std::string path_;
  int descriptor_;
  bool is_in_place_ = false;
};

}  // namespace

void replace_file(const std::string& path, std::string_view expected, std::string_view bytes) {
  std::error_code error;
  const fs::path target = fs::canonical(path, error);
  if (error) throw std::runtime_error(error.message());
  struct stat status {};
  require(stat(target.c_str(), &status) == 0);
  if (!S_ISREG(status.st_mode)) throw std::runtime_error("it is not a regular file");
  if ((status.st_mode & 0222U) == 0 || access(target.c_str(), W_OK) != 0)
    throw std::runtime_error("it is read-only");
  Replacement replacement(target.parent_path());
  replacement.fill(bytes, status);
  if (read_file(target.string()) != expected)
    throw std::runtime_error("it changed while it was being checked");
  replacement.move_to(target);
}

}  // namespace cairn::cli
