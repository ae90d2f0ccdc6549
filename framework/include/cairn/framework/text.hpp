#pragma once

#include <cstddef>
#include <string>
#include <string_view>

namespace cairn {

/// Text as people save it, as UTF-8 with `\n` line ends and no byte-order mark. Reads UTF-8, UTF-16 and
/// UTF-32; a byte that is not UTF-8 is read as Windows-1252. Throws UnreadableError for binary data.
std::string decode_text(std::string bytes);

/// The code point at `text[offset]`, moving `offset` past it. A stray byte is read as Windows-1252.
char32_t next_code_point(std::string_view text, std::size_t& offset);
void append_utf8(std::string& text, char32_t code_point);
std::size_t count_code_points(std::string_view text);

/// `text` with each control or direction-changing character replaced by one visible character.
std::string printable(std::string_view text);
/// The terminal cells that printable `text` takes.
std::size_t display_width(std::string_view text);

}  // namespace cairn
