#include "lsp/features.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "cairn/framework/excerpt.hpp"
#include "cairn/framework/text.hpp"
#include "cairn/framework/trails.hpp"
#include "lsp/positions.hpp"
#include "reports/words.hpp"

namespace cairn::lsp {
namespace {

constexpr std::size_t most_origins = 4;
constexpr std::size_t derivation_depth = 2;
constexpr std::size_t most_premises = 12;

/// Places of a check as the editor counts them.
class Places {
 public:
  Places(const Document& document, const Sources& sources, FileId file)
      : document_(document), sources_(sources), file_(file) {}

  Json range(const Span& span) const {
    if (!span.file) return range_in({"", ""}, {}, false);
    return range_in(sources_[span.file], span,
                    span.file == file_ && document_.text.starts_with("\xEF\xBB\xBF"));
  }
  std::uint32_t offset(const Json& position) const {
    const std::size_t decoded =
        decode_text(document_.text.substr(0, offset_at(document_.text, position))).size();
    return static_cast<std::uint32_t>(std::min(decoded, sources_[file_].text().size()));
  }

  Json diagnostic(const Diagnostic& found) const {
    const bool is_here = !found.span.file || found.span.file == file_;
    Json related = Json::array();
    const auto relate = [&](const Span& span, const std::string& message) {
      if (!span.file || (span.file != file_ && sources_[span.file].path().starts_with('<'))) return;
      related.push_back({{"location",
                          {{"uri", span.file == file_ ? document_.uri : uri_of(sources_[span.file].path())},
                           {"range", range(span)}}},
                         {"message", message}});
    };
    if (!is_here) relate(found.span, found.message);
    for (const Related& note : found.related) relate(note.span, note.message);
    for (const Alternative& other : found.alternatives) relate(other.span, cli::alternative_message(other));
    const std::string lead =
        is_here ? "" : fmt::format("in {}: ", Excerpts(sources_, false).location(found.span));
    return {{"range", range(is_here ? found.span : Span())},
            {"severity", found.severity == Severity::error ? 1 : 2},
            {"code", found.code.name},
            {"source", "cairn"},
            {"message", lead + cli::full_message(found)},
            {"relatedInformation", std::move(related)}};
  }

 private:
  const Document& document_;
  const Sources& sources_;
  FileId file_;
};

/// One line in which nothing but its quotations of code is markup.
std::string as_markdown(std::string_view message) {
  const std::string text = printable(message);
  std::string out;
  for (const auto& [piece, is_code] : cli::split_at_backquotes(text)) {
    if (is_code) out += fmt::format("`{}`", piece);
    for (const char c : is_code ? "" : piece) {
      if (std::string_view("\\`*_[]<>&!~|#$").find(c) != std::string_view::npos) out += '\\';
      out += c;
    }
  }
  return out;
}

std::string describe(const Account& account, const Sources& sources, bool is_labelled,
                     std::string_view language, bool takes_markdown) {
  const auto words = [&](const std::string& text) {
    return takes_markdown ? as_markdown(text) : printable(text);
  };
  const std::string type = printable(account.start.type.text);
  const std::string fence(static_cast<std::size_t>(std::ranges::count(type, '`')) + 3, '`');
  std::string out = is_labelled ? words(account.start.message) + "\n" : "";
  out += takes_markdown ? fmt::format("{0}{1}\n{2}\n{0}\n", fence, language, type) : type + "\n";
  for (const Trail& trail : std::span(account.trails).first(std::min(most_origins, account.trails.size()))) {
    const TrailStep& origin = trail.back();
    out += fmt::format("- {} ({})\n", words(fmt::format("`{}` because {}", origin.forces, origin.message)),
                       words(Excerpts(sources, false).location(origin.span, account.start.span.file)));
  }
  return out;
}

}  // namespace

Json diagnostics_of(const Document& document, const Findings& findings) {
  const Places places(document, *findings.sources, findings.file);
  Json all = Json::array();
  for (const Diagnostic& found : findings.diagnostics) all.push_back(places.diagnostic(found));
  return all;
}

Json hover_at(const Document& document, Session& session, const Json& position, bool takes_markdown) {
  const Checked& checked = session.checked(document.text);
  Provenance* provenance = session.provenance();
  if (provenance == nullptr) return nullptr;
  const Sources& sources = checked.workspace->sources;
  const Places places(document, sources, checked.file);
  const std::uint32_t offset = places.offset(position);
  const std::optional<Span> site = provenance->site_at({checked.file, offset, offset});
  if (!site) return nullptr;
  const std::vector<Account> accounts = ask_why(*provenance, *site, Side::actual);
  std::string text;
  for (const Account& account : accounts)
    text += (text.empty() ? "" : "\n") +
            describe(account, sources, accounts.size() > 1, checked.language->name(), takes_markdown);
  const std::vector<Premise> premises = provenance->derivation(*site, derivation_depth);
  if (premises.size() > 1) text += "\nDerivation:\n";
  for (const Premise& premise :
       std::span(premises).first(premises.size() > 1 ? std::min(premises.size(), most_premises) : 0))
    text += fmt::format(
        "{:{}}- {}\n", "", 2 * premise.depth,
        takes_markdown ? as_markdown(cairn::describe(premise)) : printable(cairn::describe(premise)));
  return {{"contents", {{"kind", takes_markdown ? "markdown" : "plaintext"}, {"value", text}}},
          {"range", places.range(*site)}};
}

Json code_actions_in(const Document& document, Session& session, const Json& range) {
  const Checked& checked = session.checked(document.text);
  Json actions = Json::array();
  if (!checked.program) return actions;
  const SourceFile& file = checked.workspace->sources[checked.file];
  const Places places(document, checked.workspace->sources, checked.file);
  const std::uint32_t first_line = file.position(places.offset(range.at("start"))).line;
  const std::uint32_t last_line = file.position(places.offset(range.at("end"))).line;
  const std::string_view line_end = document.text.find("\r\n") == std::string::npos ? "\n" : "\r\n";
  for (const Diagnostic& error : checked.report.diagnostics) {
    if (error.span.file != checked.file || file.position(error.span.end).line < first_line ||
        file.position(error.span.begin).line > last_line)
      continue;
    for (const Fix& fix : error.fixes) {
      Json edits = Json::array();
      for (const Edit& edit : fix.edits) {
        std::string text;
        for (const char& c : edit.text) text += c == '\n' ? line_end : std::string_view(&c, 1);
        edits.push_back({{"range", places.range(edit.span)}, {"newText", text}});
      }
      actions.push_back({{"title", printable(fix.title)},
                         {"kind", "quickfix"},
                         {"isPreferred", &fix == error.fixes.data()},
                         {"diagnostics", Json::array({places.diagnostic(error)})},
                         {"edit", {{"changes", {{document.uri, std::move(edits)}}}}}});
    }
  }
  return actions;
}

}  // namespace cairn::lsp
