#include <algorithm>

#include "cairn/framework/errors.hpp"
#include "cairn/framework/language.hpp"

namespace cairn {

std::string apply_edits(std::string_view text, std::span<const Edit> edits) {
  std::vector<Edit> sorted(edits.begin(), edits.end());
  std::stable_sort(sorted.begin(), sorted.end(), [](const Edit& a, const Edit& b) {
    return std::pair(a.span.begin, a.span.end) < std::pair(b.span.begin, b.span.end);
  });
  std::string edited;
  edited.reserve(text.size() + 256);
  std::size_t copied = 0;
  for (const Edit& edit : sorted) {
    if (edit.span.begin < copied) throw MisuseError("two edits overlap");
    if (edit.span.begin > edit.span.end || edit.span.end > text.size())
      throw MisuseError("an edit lies outside its file");
    edited.append(text.substr(copied, edit.span.begin - copied)).append(edit.text);
    copied = edit.span.end;
  }
  return edited.append(text.substr(copied));
}

FileId add_edited_file(Sources& sources, FileId file, std::span<const Edit> edits) {
  return sources.add(sources[file].path(), apply_edits(sources[file].text(), edits));
}

}  // namespace cairn
