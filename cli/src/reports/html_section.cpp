#include <fmt/core.h>

#include <algorithm>

#include "cairn/framework/errors.hpp"
#include "cairn/framework/excerpt.hpp"
#include "commands.hpp"
#include "reports/conflict_picture.hpp"
#include "reports/html.hpp"
#include "reports/html_report.hpp"
#include "reports/words.hpp"
#include "rewriting.hpp"

namespace cairn::cli {
namespace {

/// In a longer file the place of an error may be out of sight, so its card repeats it.
constexpr std::size_t lines_in_sight = 25;
constexpr std::size_t longest_excerpt = 400;
constexpr std::size_t most_explained = 25;

/// The message without what is particular to one program.
std::string kind_of(const Diagnostic& diagnostic) {
  std::string kind;
  const std::string_view message = diagnostic.message;
  for (const auto& [text, is_code] : split_at_backquotes(message.substr(0, message.find('\n'))))
    kind += is_code ? "…" : text;
  return kind;
}

class SectionWriter {
 public:
  SectionWriter(const Checked& checked, std::size_t number)
      : checked_(checked), sources_(checked.workspace->sources), anchor_(fmt::format("file{}", number + 1)) {}

  HtmlSection write() {
    const Report& report = checked_.report;
    HtmlSection section{report.file, "", {}, report.ok()};
    try {
      provenance_ = provenance_of(checked_);
      if (provenance_) types_ = provenance_->typed_sites();
    } catch (const LimitError&) {
      provenance_.reset();
    }
    std::string cards = report.ok() ? "<p class=\"clean\">No errors.</p>\n" : "";
    for (std::size_t position = 0; position < report.diagnostics.size(); ++position) {
      const Diagnostic& diagnostic = report.diagnostics[position];
      const std::string anchor = fmt::format("{}-message{}", anchor_, position + 1);
      cards += card(diagnostic, anchor, position < most_explained);
      if (diagnostic.severity == Severity::error &&
          (!diagnostic.span.file || diagnostic.span.file == checked_.file)) {
        section.mistakes.push_back(
            {kind_of(diagnostic), std::string(diagnostic.code.name), diagnostic.message,
             diagnostic.span.file ? Excerpts(sources_, false).location(diagnostic.span) : report.file,
             anchor});
      }
    }
    for (const NamedType& named : report.types)
      cards += "<p><code>" + html_text(named.declaration) + "</code></p>\n";
    section.html = fmt::format(
        "<section id=\"{}\">\n<h2>{}</h2>\n<div "
        "class=\"columns\">\n<div>{}</div>\n<div>{}</div>\n</div>\n</section>\n",
        anchor_, html_text(report.file), whole_source(), cards);
    return section;
  }

 private:
  static std::vector<Highlight> highlights_of(std::span<const Diagnostic> diagnostics) {
    std::vector<Highlight> all;
    for (const Diagnostic& diagnostic : diagnostics) {
      for (const Alternative& other : diagnostic.alternatives) all.push_back({other.span, "alternative"});
      for (const Related& related : diagnostic.related) all.push_back({related.span, "related"});
    }
    for (const Diagnostic& diagnostic : diagnostics) all.push_back({diagnostic.span, "blamed"});
    return all;
  }

  std::string whole_source() const {
    if (!checked_.program) return "";
    const std::vector<Highlight> highlights = highlights_of(checked_.report.diagnostics);
    const Span all{checked_.file, 0, static_cast<std::uint32_t>(sources_[checked_.file].text().size())};
    const std::string_view key =
        highlights.empty() ? ""
                           : "<span class=\"blamed\">change this</span> · <span class=\"alternative\">or "
                             "perhaps this</span> · <span class=\"related\">related</span> · ";
    return fmt::format("{}<p class=\"key\">{}{}</p>\n",
                       html_source(sources_, all, {highlights, types_, anchor_}), key,
                       types_.empty() ? "no types are known" : "point at code to see its type");
  }

  std::string link(const Span& span) const {
    const std::string place = html_text(Excerpts(sources_, false).location(span, checked_.file));
    if (!span.file || span.file != checked_.file) return "<span class=\"place\">" + place + "</span>";
    return fmt::format("<a class=\"place\" href=\"#{}-{}\">{}</a>", anchor_,
                       sources_[span.file].position(span.begin).line, place);
  }

  std::string item(const Span& span, std::string_view message) const {
    return fmt::format("<li>{} {}</li>\n", link(span), html_message(message));
  }

  std::string excerpt(const Diagnostic& diagnostic) const {
    Span span = diagnostic.span;
    if (!span.file) return "";
    const SourceFile& file = sources_[span.file];
    const std::uint32_t line = file.position(span.begin).line;
    if ((span.file == checked_.file && line <= lines_in_sight) || file.line(line).size() > longest_excerpt)
      return "";
    span.end = std::min<std::uint32_t>(span.end, span.begin + longest_excerpt);
    const std::vector<Highlight> highlights = highlights_of({&diagnostic, 1});
    return html_source(sources_, span, {highlights, types_, ""});
  }

  std::string card(const Diagnostic& diagnostic, const std::string& anchor, bool is_explained) const {
    std::string out =
        fmt::format("<article id=\"{}\" class=\"{}\">\n<h3>{} {} <small>[{}]</small></h3>\n{}", anchor,
                    diagnostic.severity == Severity::error ? "error" : "warning", link(diagnostic.span),
                    html_message(diagnostic.message), html_text(diagnostic.code.name), excerpt(diagnostic));
    if (const std::optional<Comparison>& types = diagnostic.comparison) {
      out += fmt::format("<table><tr><td>{}</td><td>{}</td></tr><tr><td>{}</td><td>{}</td></tr></table>\n",
                         html_message(types->actual_label), html_type(types->actual),
                         html_message(types->expected_label), html_type(types->expected));
    }
    std::string notes = diagnostic.when.empty()
                            ? ""
                            : "<li>When " + html_text(describe_configurations(diagnostic)) + "</li>\n";
    for (const Related& related : diagnostic.related) notes += item(related.span, related.message);
    for (const std::string& hint : diagnostic.hints) notes += "<li>Hint: " + html_message(hint) + "</li>\n";
    if (!notes.empty()) out += "<ul>\n" + notes + "</ul>\n";
    for (const Fix& fix : diagnostic.fixes) out += diff(fix, &fix == diagnostic.fixes.data());
    std::string others;
    for (const Alternative& other : diagnostic.alternatives)
      others += item(other.span, alternative_message(other));
    if (!others.empty())
      out += "<details><summary>Other places to look</summary><ul>\n" + others + "</ul></details>\n";
    std::string slice;
    for (const Related& place : diagnostic.slice) slice += item(place.span, place.message);
    if (!slice.empty())
      out += "<details open><summary>The places that conflict</summary><ul>\n" + slice + "</ul></details>\n";
    return out + (is_explained ? explanation(diagnostic.span) : "") + "</article>\n";
  }

  std::string diff(const Fix& fix, bool is_best) const {
    std::string lines;
    for (const std::string& line : changed_lines(sources_[fix.edits.front().span.file].text(), fix.edits))
      lines += fmt::format("<div class=\"{}\">{} {}</div>", line.starts_with('+') ? "added" : "removed",
                           line.front(), html_text(line.substr(1)));
    return fmt::format("<details{}><summary>Fix: {}</summary><div class=\"diff\">{}</div></details>\n",
                       is_best ? " open" : "", html_message(fix.title), lines);
  }

  std::string explanation(const Span& site) const {
    std::vector<Account> accounts;
    try {
      if (!provenance_ || !provenance_->is_at_fault(site)) return "";
      accounts = ask_why(*provenance_, site, Side::actual);
    } catch (const LimitError&) {
      return "";
    }
    std::string out;
    for (const Account& account : accounts) {
      for (const Trail& trail : account.trails) {
        out += fmt::format("<details class=\"trail\"><summary><code>{}</code> {} {}</summary><ol>\n",
                           html_text(trail.back().forces),
                           account.side == Side::actual ? "because" : "is needed because",
                           html_message(trail.back().message));
        for (const TrailStep& step : std::span(trail).subspan(1)) out += item(step.span, step.message);
        out += "</ol></details>\n";
      }
    }
    if (!out.empty())
      out = "<details open><summary>Where the types come from</summary>\n" + out + "</details>\n";
    const std::string derived = derivation(site);
    return fmt::format("{}<details open><summary>The conflict{}</summary>\n{}</details>\n{}", out,
                       derived.empty() ? " in the type graph" : "",
                       conflict_picture(accounts.front(), accounts.back(), sources_), derived);
  }

  /// Each judgement unfolds into its premises.
  std::string derivation(const Span& site) const {
    constexpr std::size_t deepest = 12;
    const std::vector<Premise> premises = provenance_->derivation(site, deepest);
    std::string out;
    for (std::size_t position = 0; position < premises.size(); ++position) {
      const Premise& premise = premises[position];
      const std::size_t next = position + 1 < premises.size() ? premises[position + 1].depth : 0;
      const std::string words = link(premise.span) + " " + html_message(describe(premise));
      out += next > premise.depth ? "<li><details><summary>" + words + "</summary><ul>\n"
                                  : "<li>" + words + "</li>\n";
      for (std::size_t depth = premise.depth; depth > next; --depth) out += "</ul></details></li>\n";
    }
    return out.empty() ? ""
                       : "<details class=\"derivation\"><summary>The derivation</summary><ul>\n" + out +
                             "</ul></details>\n";
  }

  const Checked& checked_;
  const Sources& sources_;
  std::string anchor_;
  std::unique_ptr<Provenance> provenance_;
  std::vector<TypedSite> types_;
};

}  // namespace

HtmlSection html_section(const Checked& checked, std::size_t number) {
  return SectionWriter(checked, number).write();
}

}  // namespace cairn::cli
