#include <algorithm>
#include <array>
#include <unordered_map>
#include <vector>

#include "cairn/framework/errors.hpp"
#include "cairn/framework/language.hpp"
#include "cairn/framework/text.hpp"
#include "rewriting.hpp"

namespace cairn::cli {
namespace {

using namespace std::string_view_literals;

struct Encoding {
  std::size_t unit = 1;
  bool is_big_endian = false;
  std::string_view mark;
};

constexpr std::array<Encoding, 5> encodings = {{{1, false, "\xEF\xBB\xBF"sv},
                                                {2, false, "\xFF\xFE"sv},
                                                {2, true, "\xFE\xFF"sv},
                                                {4, false, "\xFF\xFE\0\0"sv},
                                                {4, true, "\0\0\xFE\xFF"sv}}};

std::string encode(char32_t character, const Encoding& encoding) {
  std::string bytes;
  const auto append_unit = [&](char32_t unit) {
    for (std::size_t i = 0; i < encoding.unit; ++i)
      bytes += static_cast<char>(unit >> (8 * (encoding.is_big_endian ? encoding.unit - 1 - i : i)));
  };
  if (encoding.unit == 1) {
    append_utf8(bytes, character);
  } else if (encoding.unit == 2 && character > 0xFFFF) {
    append_unit(0xD800 + ((character - 0x10000) >> 10U));
    append_unit(0xDC00 + (character & 0x3FFU));
  } else {
    append_unit(character);
  }
  return bytes;
}

/// Walks a file's bytes and its decoded text side by side, and learns how the file writes each character.
class Splicer {
 public:
  Splicer(std::string_view bytes, std::string_view text, const Encoding& encoding)
      : bytes_(bytes),
        text_(text),
        encoding_(encoding),
        line_end_(encode('\r', encoding) + encode('\n', encoding)),
        in_bytes_(bytes.starts_with(encoding.mark) ? encoding.mark.size() : 0) {}

  std::string splice(std::span<const Edit> edits) {
    std::string result;
    std::size_t copied = 0;
    for (const Edit& edit : edits) {
      advance(edit.span.begin);
      result += bytes_.substr(copied, in_bytes_ - copied);
      advance(edit.span.end);
      copied = in_bytes_;
      for (std::size_t next = 0; next < edit.text.size();) {
        const char32_t character = next_code_point(edit.text, next);
        const auto seen = spellings_.find(character);
        result += seen == spellings_.end() ? encode(character, encoding_) : std::string(seen->second);
      }
    }
    return result.append(bytes_.substr(copied));
  }

 private:
  void advance(std::size_t end) {
    while (in_text_ < end && in_bytes_ < bytes_.size()) {
      const std::size_t start = in_bytes_;
      const char32_t character = next_code_point(text_, in_text_);
      if (bytes_.substr(start).starts_with(line_end_)) {
        in_bytes_ += line_end_.size();
      } else if (encoding_.unit == 1) {
        next_code_point(bytes_, in_bytes_);
      } else {
        in_bytes_ = std::min(bytes_.size(), start + encode(character, encoding_).size());
      }
      if (character == '\n' || character >= 0x80)
        spellings_[character] = bytes_.substr(start, in_bytes_ - start);
    }
  }

  std::string_view bytes_;
  std::string_view text_;
  const Encoding& encoding_;
  std::string line_end_;
  std::size_t in_bytes_;
  std::size_t in_text_ = 0;
  std::unordered_map<char32_t, std::string_view> spellings_;
};

bool decodes_to(const std::string& bytes, std::string_view text) {
  try {
    return decode_text(bytes) == text;
  } catch (const UnreadableError&) {
    return false;
  }
}

}  // namespace

// The file's encoding is the one in which the result reads as it should.
std::string edit_bytes(const std::string& bytes, std::span<const Edit> edits) {
  std::vector<Edit> sorted(edits.begin(), edits.end());
  std::stable_sort(sorted.begin(), sorted.end(), [](const Edit& a, const Edit& b) {
    return std::pair(a.span.begin, a.span.end) < std::pair(b.span.begin, b.span.end);
  });
  const std::string text = decode_text(bytes);
  const std::string wanted = apply_edits(text, sorted);
  for (const Encoding& encoding : encodings) {
    std::string result = Splicer(bytes, text, encoding).splice(sorted);
    if (decodes_to(result, wanted)) return result;
  }
  throw UnreadableError("its encoding cannot hold the fix");
}

}  // namespace cairn::cli
