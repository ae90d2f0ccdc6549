#include "shelf.hpp"

#include <fmt/format.h>

#include <filesystem>

namespace cairn::directive {
namespace {

template <typename Read>
std::shared_ptr<const DirectiveFile> load(const std::string& path, const Read& read) {
  try {
    Sources sources;
    return std::make_shared<DirectiveFile>(read_directive_file(sources, sources.add(path, read())));
  } catch (const std::runtime_error& error) {
    return std::make_shared<DirectiveFile>(DirectiveFile{
        path, "", {}, {complaint({}, fmt::format("cannot read this directive file: {}", error.what()))}});
  }
}

}  // namespace

const DirectiveFile* Shelf::file(const std::string& path) {
  std::error_code absent;
  const bool is_unsaved = unsaved_ && unsaved_->contains(path);
  if (!is_unsaved && !std::filesystem::exists(path, absent)) return nullptr;
  const std::string real = std::filesystem::weakly_canonical(path, absent).string();
  const std::lock_guard lock(mutex_);
  std::shared_ptr<const DirectiveFile>& known = files_[real.empty() ? path : real];
  if (!known) known = load(path, [&] { return is_unsaved ? unsaved_->at(path) : read_file(path); });
  return known.get();
}

const DirectiveFile* Shelf::pack(const Language& language, const std::string& name) {
  const std::optional<std::string_view> text = language.pack(name);
  if (!text) return nullptr;
  const std::string path = fmt::format("<library>/{}/{}.yaml", language.name(), name);
  const std::lock_guard lock(mutex_);
  std::shared_ptr<const DirectiveFile>& known = files_[path];
  if (!known) known = load(path, [&] { return std::string(*text); });
  return known.get();
}

}  // namespace cairn::directive
