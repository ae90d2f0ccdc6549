#pragma once

#include "lsp/channel.hpp"

// The protocol counts lines from 0, and characters in UTF-16 code units. Its lines end at \n, \r\n or \r.
namespace cairn::lsp {

/// The byte of `text` at a position. One past the end of its line or of the text stands for that end.
std::size_t offset_at(std::string_view text, const Json& position);
/// `has_mark` says that the editor's text starts with a byte-order mark, which the file's does not have.
Json range_in(const SourceFile& file, const Span& span, bool has_mark);

/// Empty if the URI is not that of a file.
std::string path_of(std::string_view uri);
std::string uri_of(const std::string& path);

}  // namespace cairn::lsp
