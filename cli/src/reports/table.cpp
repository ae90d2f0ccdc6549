#include "reports/table.hpp"

#include <algorithm>

#include "cairn/framework/text.hpp"
#include "reports/html.hpp"

namespace cairn::cli {
namespace {

std::string csv_cell(const std::string& cell) {
  std::string text = printable(cell);
  const std::size_t first = text.find_first_not_of(' ');
  if (first != std::string::npos && std::string_view("=+-@").find(text[first]) != std::string_view::npos)
    text.insert(0, "'");
  // Some spreadsheets split at semicolons.
  if (text.find_first_of("\",;") == std::string::npos) return text;
  std::string quoted = "\"";
  for (const char c : text) quoted.append(c == '"' ? 2 : 1, c);
  return quoted + "\"";
}

}  // namespace

std::string table_as_text(const Table& table) {
  std::vector<std::size_t> widths(table.front().size());
  for (const std::vector<std::string>& row : table) {
    for (std::size_t i = 0; i < row.size(); ++i)
      widths[i] = std::max(widths[i], display_width(printable(row[i])));
  }
  std::string out;
  for (const std::vector<std::string>& row : table) {
    for (std::size_t i = 0; i < row.size(); ++i) {
      const std::string cell = printable(row[i]);
      out.append(cell).append(widths[i] + 2 - display_width(cell), ' ');
    }
    out.erase(out.find_last_not_of(' ') + 1).append("\n");
  }
  return out;
}

std::string table_as_csv(const Table& table) {
  std::string out;
  for (const std::vector<std::string>& row : table) {
    for (const std::string& cell : row) out += csv_cell(cell) + (&cell == &row.back() ? "\r\n" : ",");
  }
  return out;
}

std::string table_as_html(const Table& table) {
  std::string out = "<table class=\"figures\">\n";
  for (const std::vector<std::string>& row : table) {
    out += "<tr>";
    for (const std::string& cell : row)
      out +=
          &row == table.data() ? "<th>" + html_text(cell) + "</th>" : "<td>" + html_message(cell) + "</td>";
    out += "</tr>\n";
  }
  return out + "</table>\n";
}

}  // namespace cairn::cli
