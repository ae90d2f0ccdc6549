#pragma once

#include <string>
#include <vector>

namespace cairn::cli {

/// Rows of plain text, the first of which names the columns.
using Table = std::vector<std::vector<std::string>>;

/// With aligned columns, for a terminal.
std::string table_as_text(const Table& table);
/// RFC 4180. A cell that a spreadsheet would take for a formula gets an apostrophe before it.
std::string table_as_csv(const Table& table);
std::string table_as_html(const Table& table);

}  // namespace cairn::cli
