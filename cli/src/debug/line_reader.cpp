#include "debug/line_reader.hpp"

#include <dlfcn.h>

#include <algorithm>
#include <cstdlib>

namespace cairn::cli {

LineReader::LineReader(const Console& console) : console_(console) {
  // Loaded only here, since linking it would slow the start of every other command.
  void* library = console.is_interactive ? dlopen("libedit.so.2", RTLD_NOW) : nullptr;
  if (library == nullptr) return;
  read_line_ = reinterpret_cast<decltype(read_line_)>(dlsym(library, "readline"));
  remember_ = reinterpret_cast<decltype(remember_)>(dlsym(library, "add_history"));
}

std::optional<std::string> LineReader::next() {
  if (read_line_ != nullptr && remember_ != nullptr) {
    const std::unique_ptr<char, decltype(&std::free)> line(read_line_(prompt), std::free);
    if (!line) return std::nullopt;
    if (*line != '\0') remember_(line.get());
    return line.get();
  }
  if (console_.is_interactive) console_.out(prompt);
  constexpr std::size_t longest_line = std::size_t{1} << 20U;
  while (pending_.find_first_of("\r\n") == std::string::npos && pending_.size() < longest_line) {
    const std::optional<std::string> more = console_.in(for_ever);
    if (!more && pending_.empty()) return std::nullopt;
    pending_ += more.value_or("\n");
  }
  const std::size_t end = std::min(pending_.find_first_of("\r\n"), pending_.size());
  std::string line = pending_.substr(0, end);
  pending_.erase(0, end + 1);
  return line;
}

}  // namespace cairn::cli
