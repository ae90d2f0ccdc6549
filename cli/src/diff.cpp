#include <fmt/core.h>

#include <algorithm>
#include <filesystem>
#include <sstream>
#include <vector>

#include "cairn/framework/language.hpp"
#include "rewriting.hpp"

namespace cairn::cli {
namespace {

namespace fs = std::filesystem;
using Lines = std::vector<std::string_view>;

constexpr std::size_t context = 3;

/// Each with its line end.
Lines split(std::string_view text) {
  Lines lines;
  while (!text.empty()) {
    lines.push_back(text.substr(0, std::min(text.find('\n'), text.size() - 1) + 1));
    text.remove_prefix(lines.back().size());
  }
  return lines;
}

struct Cursor {
  std::size_t before = 0;
  std::size_t after = 0;
};

struct Change {
  Cursor begin;
  Cursor end;
};

/// The nearest place past a difference where the two agree again. Fixes are small, so it is seldom far.
Cursor rejoin(const Lines& before, const Lines& after, Cursor from) {
  constexpr std::size_t farthest = 400;
  for (std::size_t distance = 1; distance <= farthest; ++distance) {
    for (std::size_t removed = 0; removed <= distance; ++removed) {
      const Cursor next{from.before + removed, from.after + distance - removed};
      if (next.before < before.size() && next.after < after.size() &&
          before[next.before] == after[next.after])
        return next;
    }
  }
  return {std::min(before.size(), from.before + farthest), std::min(after.size(), from.after + farthest)};
}

std::vector<Change> find_changes(const Lines& before, const Lines& after) {
  std::vector<Change> changes;
  for (Cursor at; at.before < before.size() || at.after < after.size();) {
    if (at.before < before.size() && at.after < after.size() && before[at.before] == after[at.after]) {
      at = {at.before + 1, at.after + 1};
    } else {
      changes.push_back({at, rejoin(before, after, at)});
      at = changes.back().end;
    }
  }
  return changes;
}

void append_lines(std::string& out, char sign, const Lines& lines, std::size_t first, std::size_t end) {
  for (std::size_t i = first; i < end; ++i) {
    out.append(1, sign).append(lines[i]);
    if (!lines[i].ends_with('\n')) out += "\n\\ No newline at end of file\n";
  }
}

void append_hunk(std::string& out, const Lines& before, const Lines& after, std::span<const Change> changes) {
  const Cursor first = changes.front().begin;
  const Cursor last = changes.back().end;
  const std::size_t lead = std::min(context, first.before);
  const std::size_t trail = std::min(context, before.size() - last.before);
  out +=
      fmt::format("@@ -{},{} +{},{} @@\n", first.before - lead + 1, lead + last.before - first.before + trail,
                  first.after - lead + 1, lead + last.after - first.after + trail);
  std::size_t shown = first.before - lead;
  for (const Change& change : changes) {
    append_lines(out, ' ', before, shown, change.begin.before);
    append_lines(out, '-', before, change.begin.before, change.end.before);
    append_lines(out, '+', after, change.begin.after, change.end.after);
    shown = change.end.before;
  }
  append_lines(out, ' ', before, shown, shown + trail);
}

/// Patches do not follow links, and are read from the current folder.
std::string name_in_patch(const std::string& path) {
  std::error_code error;
  const fs::path relative = path == "-" ? fs::path() : fs::relative(path, error);
  const bool is_below = !relative.empty() && *relative.begin() != "..";
  return (is_below ? relative : fs::path(path).lexically_normal().relative_path()).generic_string();
}

/// Quoted as in C if it has unusual characters; ended by a tab if it has spaces.
std::string header_name(const std::string& name) {
  std::string escaped;
  for (const char c : name) {
    const auto byte = static_cast<unsigned char>(c);
    if (c == '"' || c == '\\') escaped += '\\';
    escaped += byte < ' ' || byte == 0x7F ? fmt::format("\\{:03o}", byte) : std::string(1, c);
  }
  if (escaped != name) return '"' + escaped + '"';
  return name.find(' ') == std::string::npos ? name : name + '\t';
}

}  // namespace

std::string unified_diff(const std::string& path, std::string_view before, std::string_view after) {
  const Lines old_lines = split(before);
  const Lines new_lines = split(after);
  const std::vector<Change> changes = find_changes(old_lines, new_lines);
  if (changes.empty()) return "";
  const std::string name = name_in_patch(path);
  std::string out = fmt::format("--- {}\n+++ {}\n", header_name("a/" + name), header_name("b/" + name));
  for (std::size_t first = 0, end = 1; first < changes.size(); first = end++) {
    while (end < changes.size() && changes[end].begin.before - changes[end - 1].end.before <= 2 * context)
      ++end;
    append_hunk(out, old_lines, new_lines, std::span(changes).subspan(first, end - first));
  }
  return out;
}

std::vector<std::string> changed_lines(std::string_view text, std::span<const Edit> edits) {
  std::istringstream diff(unified_diff("", text, apply_edits(text, edits)));
  std::vector<std::string> lines;
  bool is_in_hunk = false;
  for (std::string line; std::getline(diff, line);) {
    is_in_hunk = is_in_hunk || line.starts_with("@@");
    if (is_in_hunk && (line.starts_with('-') || line.starts_with('+'))) lines.push_back(line);
  }
  return lines;
}

}  // namespace cairn::cli
