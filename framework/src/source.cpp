#include "cairn/framework/source.hpp"

#include <algorithm>
#include <array>
#include <cerrno>
#include <cstdio>
#include <filesystem>
#include <memory>
#include <system_error>

#include "cairn/framework/errors.hpp"
#include "cairn/framework/limits.hpp"
#include "cairn/framework/text.hpp"

namespace cairn {

const std::vector<std::uint32_t>& SourceFile::line_starts() const {
  if (line_starts_.empty()) {
    line_starts_.push_back(0);
    for (std::size_t end = text_.find('\n'); end != std::string::npos; end = text_.find('\n', end + 1)) {
      line_starts_.push_back(static_cast<std::uint32_t>(end + 1));
    }
  }
  return line_starts_;
}

Position SourceFile::position(std::uint32_t offset) const {
  const auto& starts = line_starts();
  const auto next = std::upper_bound(starts.begin(), starts.end(), offset);
  const std::uint32_t start = *(next - 1);
  return {static_cast<std::uint32_t>(next - starts.begin()),
          static_cast<std::uint32_t>(count_code_points(text().substr(start, offset - start)) + 1)};
}

std::string_view SourceFile::line(std::uint32_t number) const {
  const auto& starts = line_starts();
  if (number == 0 || number > starts.size()) return {};
  const std::string_view rest = text().substr(starts[number - 1]);
  return rest.substr(0, rest.find('\n'));
}

Span Sources::adopt(const Sources& other, Span span) {
  if (!span.file) return span;
  const SourceFile& file = other[span.file];
  span.file = find(file.path());
  if (!span.file || (*this)[span.file].text() != file.text())
    span.file = add(file.path(), std::string(file.text()));
  return span;
}

FileId Sources::find(std::string_view path) const {
  const auto found = std::ranges::find(files_, path, &SourceFile::path);
  return found == files_.end() ? FileId() : FileId(static_cast<std::size_t>(found - files_.begin()));
}

FileId Sources::add(std::string path, std::string bytes) {
  files_.emplace_back(std::move(path), decode_text(std::move(bytes)));
  return FileId(files_.size() - 1);
}

void check_program_size(const SourceFile& file) {
  if (file.text().size() > limits::program_bytes)
    throw LimitError("the program is larger than " + std::to_string(limits::program_bytes >> 20U) + " MiB");
}

std::string read_file(const std::string& path) {
  const auto close = [](std::FILE* file) { static_cast<void>(file == stdin || std::fclose(file) == 0); };
  const std::unique_ptr<std::FILE, decltype(close)> file(path == "-" ? stdin : std::fopen(path.c_str(), "rb"),
                                                         close);
  if (!file) throw UnreadableError(std::generic_category().message(errno));
  std::string bytes;
  std::error_code unknown;
  if (const std::uintmax_t size = std::filesystem::file_size(path, unknown); size <= limits::file_bytes)
    bytes.reserve(size);
  std::array<char, 16384> block;
  while (const std::size_t count = std::fread(block.data(), 1, block.size(), file.get())) {
    bytes.append(block.data(), count);
    if (bytes.size() > limits::file_bytes) {
      throw LimitError("the file is larger than " + std::to_string(limits::file_bytes >> 20U) + " MiB");
    }
  }
  if (std::ferror(file.get()) != 0) throw UnreadableError(std::generic_category().message(errno));
  return bytes;
}

}  // namespace cairn
