#include "reports/html_report.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <map>
#include <set>

#include "reports/html.hpp"

namespace cairn::cli {
namespace {

struct Frequency {
  std::vector<const HtmlSection::Mistake*> mistakes;
  std::set<const HtmlSection*> files;
};

/// The kinds of mistake, those in most files first.
std::vector<Frequency> frequencies(const std::vector<HtmlSection>& sections) {
  std::vector<Frequency> kinds;
  std::map<std::pair<std::string, std::string>, std::size_t> positions;
  for (const HtmlSection& section : sections) {
    for (const HtmlSection::Mistake& mistake : section.mistakes) {
      const auto [known, is_new] = positions.emplace(std::pair(mistake.code, mistake.kind), kinds.size());
      Frequency& kind = is_new ? kinds.emplace_back() : kinds[known->second];
      kind.mistakes.push_back(&mistake);
      kind.files.insert(&section);
    }
  }
  std::ranges::stable_sort(kinds, std::greater(), [](const Frequency& kind) { return kind.files.size(); });
  return kinds;
}

/// The message that several of them share most often, as HTML; empty if that tells nothing more.
std::string commonest(const Frequency& kind) {
  std::map<std::string_view, std::size_t> counts;
  for (const HtmlSection::Mistake* mistake : kind.mistakes) ++counts[mistake->message];
  const auto most = std::ranges::max_element(counts, {}, [](const auto& entry) { return entry.second; });
  if (most->second < 2 || most->first == kind.mistakes.front()->kind) return "";
  return fmt::format("<br>{} times: {}", most->second, html_message(most->first));
}

std::string index_of(const std::vector<HtmlSection>& sections) {
  const auto failing = static_cast<std::size_t>(std::ranges::count(sections, false, &HtmlSection::is_ok));
  std::string out = fmt::format("<h1>{} files, {} with errors</h1>\n<nav>\n", sections.size(), failing);
  if (failing > 0) out += "<h2>The most frequent mistakes</h2>\n";
  for (const Frequency& kind : frequencies(sections)) {
    out += fmt::format("<details><summary><b>{} {}</b>: {} <small>[{}]{}</small></summary><ul>\n",
                       kind.files.size(), kind.files.size() == 1 ? "file" : "files",
                       html_text(kind.mistakes.front()->kind), html_text(kind.mistakes.front()->code),
                       commonest(kind));
    for (const HtmlSection::Mistake* mistake : kind.mistakes)
      out += fmt::format("<li><a href=\"#{}\">{}</a> {}</li>\n", mistake->anchor, html_text(mistake->place),
                         html_message(mistake->message));
    out += "</ul></details>\n";
  }
  out += "<h2>Files</h2>\n<details><summary>All files</summary><ul>\n";
  for (std::size_t number = 0; number < sections.size(); ++number) {
    out +=
        fmt::format("<li><a href=\"#file{}\">{}</a>{}</li>\n", number + 1, html_text(sections[number].file),
                    sections[number].is_ok ? " <span class=\"clean\">no errors</span>" : "");
  }
  return out + "</ul></details>\n</nav>\n";
}

}  // namespace

std::string html_report(const std::vector<HtmlSection>& sections) {
  std::string body = sections.size() > 1 ? index_of(sections) : "";
  for (const HtmlSection& section : sections) body += section.html;
  return html_page(sections.size() == 1 ? "Cairn: " + sections.front().file
                                        : fmt::format("Cairn: {} files", sections.size()),
                   body);
}

}  // namespace cairn::cli
