#include "cairn/framework/text.hpp"

#include <algorithm>
#include <array>
#include <cstdint>

#include "cairn/framework/errors.hpp"

namespace cairn {
namespace {

constexpr char32_t replacement = 0xFFFD;

bool is_continuation(char byte) { return (static_cast<unsigned char>(byte) & 0xC0U) == 0x80; }
bool is_scalar(char32_t c) { return c <= 0x10FFFF && (c < 0xD800 || c > 0xDFFF); }

char32_t from_windows_1252(unsigned char byte) {
  static constexpr std::array<char16_t, 32> high = {
      0x20AC, 0x81,   0x201A, 0x192,  0x201E, 0x2026, 0x2020, 0x2021, 0x2C6,  0x2030, 0x160,
      0x2039, 0x152,  0x8D,   0x17D,  0x8F,   0x90,   0x2018, 0x2019, 0x201C, 0x201D, 0x2022,
      0x2013, 0x2014, 0x2DC,  0x2122, 0x161,  0x203A, 0x153,  0x9D,   0x17E,  0x178};
  return byte >= 0x80 && byte < 0xA0 ? high[byte - 0x80] : byte;
}

struct WideEncoding {
  std::size_t unit = 1;
  bool big_endian = false;
};

/// By the byte-order mark, or else by the NUL bytes that ASCII characters have in UTF-16.
WideEncoding wide_encoding(std::string_view bytes) {
  using namespace std::string_view_literals;
  if (bytes.starts_with("\xFF\xFE\0\0"sv)) return {4, false};
  if (bytes.starts_with("\0\0\xFE\xFF"sv)) return {4, true};
  if (bytes.starts_with("\xFF\xFE")) return {2, false};
  if (bytes.starts_with("\xFE\xFF")) return {2, true};
  if (bytes.size() < 4 || bytes.size() % 2 != 0) return {};
  if (bytes[0] != 0 && bytes[1] == 0 && bytes[2] != 0 && bytes[3] == 0) return {2, false};
  if (bytes[0] == 0 && bytes[1] != 0 && bytes[2] == 0 && bytes[3] != 0) return {2, true};
  return {};
}

std::string from_wide(std::string_view bytes, WideEncoding encoding) {
  const auto unit_at = [&](std::size_t offset) {
    char32_t value = 0;
    for (std::size_t i = 0; i < encoding.unit; ++i) {
      const std::size_t byte = encoding.big_endian ? i : encoding.unit - 1 - i;
      value = value << 8U | static_cast<unsigned char>(bytes[offset + byte]);
    }
    return value;
  };
  if (bytes.size() % encoding.unit != 0) throw UnreadableError("it ends in the middle of a character");
  std::string text;
  for (std::size_t offset = 0; offset < bytes.size(); offset += encoding.unit) {
    char32_t c = unit_at(offset);
    if (encoding.unit == 2 && c >> 10U == 0x36 && offset + 2 < bytes.size()) {
      const char32_t low = unit_at(offset + 2);
      if (low >> 10U == 0x37) {
        c = 0x10000 + ((c & 0x3FFU) << 10U) + (low & 0x3FFU);
        offset += 2;
      }
    }
    append_utf8(text, is_scalar(c) ? c : replacement);
  }
  return text;
}

bool is_plain_ascii(std::string_view bytes) {
  unsigned char seen = 0;
  for (const char byte : bytes) seen |= static_cast<unsigned char>(byte);
  return seen < 0x80 && bytes.find('\r') == std::string_view::npos;
}

bool in(char32_t c, char32_t first, char32_t last) { return first <= c && c <= last; }

}  // namespace

char32_t next_code_point(std::string_view text, std::size_t& offset) {
  const auto lead = static_cast<unsigned char>(text[offset++]);
  if (lead < 0x80) return lead;
  const std::size_t more = lead >= 0xF0 ? 3 : lead >= 0xE0 ? 2 : 1;
  if (lead < 0xC2 || lead > 0xF4 || offset + more > text.size()) return from_windows_1252(lead);
  char32_t c = lead & (0x3FU >> more);
  for (std::size_t i = 0; i < more; ++i) {
    if (!is_continuation(text[offset + i])) return from_windows_1252(lead);
    c = c << 6U | (static_cast<unsigned char>(text[offset + i]) & 0x3FU);
  }
  const char32_t smallest = more == 1 ? 0x80 : more == 2 ? 0x800 : 0x10000;
  if (c < smallest || !is_scalar(c)) return from_windows_1252(lead);
  offset += more;
  return c;
}

void append_utf8(std::string& text, char32_t code_point) {
  if (code_point < 0x80) {
    text += static_cast<char>(code_point);
    return;
  }
  const unsigned more = code_point < 0x800 ? 1 : code_point < 0x10000 ? 2 : 3;
  text += static_cast<char>((0xFF80U >> more) | (code_point >> (6 * more)));
  for (unsigned i = more; i-- > 0;) text += static_cast<char>(0x80U | ((code_point >> (6 * i)) & 0x3FU));
}

std::size_t count_code_points(std::string_view text) {
  return text.size() - static_cast<std::size_t>(std::count_if(text.begin(), text.end(), is_continuation));
}

std::string decode_text(std::string bytes) {
  if (const WideEncoding encoding = wide_encoding(bytes); encoding.unit > 1) {
    bytes = from_wide(bytes, encoding);
  }
  if (bytes.find('\0') != std::string::npos) throw UnreadableError("it holds binary data, not text");
  if (is_plain_ascii(bytes)) return bytes;
  std::string text;
  text.reserve(bytes.size());
  for (std::size_t offset = bytes.starts_with("\xEF\xBB\xBF") ? 3 : 0; offset < bytes.size();) {
    const char32_t c = next_code_point(bytes, offset);
    if (c == '\r' && offset < bytes.size() && bytes[offset] == '\n') continue;
    append_utf8(text, c == '\r' ? '\n' : c);
  }
  return text;
}

std::string printable(std::string_view text) {
  std::string shown;
  for (std::size_t offset = 0; offset < text.size();) {
    const char32_t c = next_code_point(text, offset);
    const bool hidden = in(c, 0x7F, 0x9F) || in(c, 0x2028, 0x202E) || in(c, 0x2066, 0x2069);
    append_utf8(shown, c == '\t' ? ' ' : c < ' ' ? 0x2400 + c : hidden ? replacement : c);
  }
  return shown;
}

std::size_t display_width(std::string_view text) {
  std::size_t width = 0;
  for (std::size_t offset = 0; offset < text.size();) {
    const char32_t c = next_code_point(text, offset);
    const bool combining = in(c, 0x300, 0x36F) || in(c, 0x200B, 0x200F) || in(c, 0xFE00, 0xFE0F);
    const bool wide = in(c, 0x1100, 0x115F) || in(c, 0x2E80, 0xA4CF) || in(c, 0xAC00, 0xD7A3) ||
                      in(c, 0xF900, 0xFAFF) || in(c, 0xFF00, 0xFF60) || in(c, 0x1F300, 0x1FAFF) ||
                      in(c, 0x20000, 0x3FFFD);
    width += combining ? 0 : wide ? 2 : 1;
  }
  return width;
}

}  // namespace cairn
