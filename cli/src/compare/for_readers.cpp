#include <fmt/format.h>

#include <algorithm>

#include "cairn/framework/excerpt.hpp"
#include "cairn/framework/text.hpp"
#include "compare/views.hpp"
#include "reports/html.hpp"
#include "reports/table.hpp"

namespace cairn::cli {
namespace {

constexpr std::size_t most_cases_in_text = 20;

std::string spelt(const Range& range) {
  return fmt::format("{}:{}-{}:{}", range.start.line, range.start.column, range.end.line, range.end.column);
}

std::string milliseconds(const std::optional<double>& seconds) {
  return seconds ? fmt::format("{:.1f} ms", *seconds * 1000) : "";
}

std::string with_interval(const Share& share) {
  return fmt::format("{:.3f} ({:.3f}-{:.3f})", share.value(), share.interval().first,
                     share.interval().second);
}

Table answers_table(const Study& study, const Subject& subject) {
  Table table{{"configuration", "site", "time", "message"}};
  for (std::size_t column = 0; column < study.columns.size(); ++column) {
    const Answer& answer = subject.answers[column];
    const std::size_t first = table.size();
    for (const Answer::Error& error : answer.errors)
      table.push_back({"", spelt(error.range), "", error.message.substr(0, error.message.find('\n'))});
    if (answer.errors.empty()) table.push_back({"", "none", "", answer.remark});
    table[first][0] = study.columns[column].name;
    table[first][2] = milliseconds(answer.seconds);
    if (subject.is_labelled()) table[first][1] += answer.is_top1 ? " right" : " wrong";
  }
  return table;
}

Table figures_table(const Study& study) {
  const Figures sample = figures_of(study, 0);
  Table table{{"configuration"}};
  if (sample.top1.total > 0) table[0].insert(table[0].end(), {"top-1 (95%)", "top-3 (95%)", "width"});
  if (sample.exact.total > 0) table[0].emplace_back("exact");
  table[0].emplace_back("time");
  for (std::size_t column = 0; column < study.columns.size(); ++column) {
    const Figures figures = figures_of(study, column);
    std::vector<std::string>& row = table.emplace_back(1, study.columns[column].name);
    if (sample.top1.total > 0)
      row.insert(row.end(), {with_interval(figures.top1), with_interval(figures.top3),
                             figures.width ? fmt::format("{}", *figures.width) : ""});
    if (sample.exact.total > 0) row.push_back(fmt::format("{:.3f}", figures.exact.value()));
    row.push_back(milliseconds(figures.seconds));
  }
  return table;
}

Table agreement_table(const Study& study) {
  Table table{{""}};
  for (std::size_t column = 0; column < study.columns.size(); ++column) {
    table[0].push_back(study.columns[column].name);
    std::vector<std::string>& row = table.emplace_back(1, study.columns[column].name);
    for (std::size_t other = 0; other < study.columns.size(); ++other) {
      const Share share = agreement(study, column, other);
      row.push_back(share.total == 0 ? "none" : fmt::format("{:.2f}", share.value()));
    }
  }
  return table;
}

/// A program's text, and each place that is blamed in it with the names of those who blame it.
struct Blamed {
  Blamed(const Study& study, const Subject& subject) : file(sources.add(subject.program.id, subject.text)) {
    for (std::size_t column = 0; column < study.columns.size(); ++column) {
      for (const Answer::Error& error : subject.answers[column].errors) {
        const std::uint32_t start = offset_of(sources[file], error.range.start);
        const Span span{file, start, std::max(start, offset_of(sources[file], error.range.end))};
        const auto known = std::ranges::find(places, span, &Related::span);
        if (known == places.end()) {
          places.push_back({span, study.columns[column].name, ""});
        } else {
          known->message += ", " + study.columns[column].name;
        }
      }
    }
  }

  Sources sources;
  FileId file;
  std::vector<Related> places;
};

std::string heading(const Study& study) {
  return fmt::format("{} programs, {} labelled; the blame differs in {}", study.subjects.size(),
                     std::ranges::count_if(study.subjects, &Subject::is_labelled),
                     std::ranges::count_if(study.subjects, &Subject::differs));
}

constexpr std::string_view agreement_heading = "How often each pair blames the same place first";

std::string case_as_html(const Study& study, const Subject& subject) {
  Blamed blamed(study, subject);
  std::string out;
  for (const Related& place : blamed.places) {
    const Highlight mark{place.span, "blamed"};
    out += fmt::format("<p><b>{}</b></p>\n{}", html_text(place.message),
                       html_source(blamed.sources, place.span, {{&mark, 1}, {}, ""}));
  }
  std::vector<Highlight> marks;
  marks.reserve(blamed.places.size());
  for (const Related& place : blamed.places) marks.push_back({place.span, "blamed"});
  const Span whole{blamed.file, 0, static_cast<std::uint32_t>(subject.text.size())};
  return fmt::format("<div class=\"columns\">\n<div>{}</div>\n<div>{}</div>\n</div>\n{}",
                     html_source(blamed.sources, whole, {marks, {}, ""}), out,
                     table_as_html(answers_table(study, subject)));
}

}  // namespace

std::string study_as_text(const Study& study, bool is_summary, bool use_colour) {
  if (study.subjects.size() == 1 && !is_summary) {
    const Subject& subject = study.subjects.front();
    const Blamed blamed(study, subject);
    return fmt::format("{}:\n{}\n{}", printable(subject.program.id),
                       Excerpts(blamed.sources, use_colour).show_all(blamed.places, Ink::red),
                       table_as_text(answers_table(study, subject)));
  }
  std::string out = fmt::format("{}\n\n{}\n{}:\n{}", heading(study), table_as_text(figures_table(study)),
                                agreement_heading, table_as_text(agreement_table(study)));
  std::size_t differing = 0;
  for (const Subject& subject : study.subjects) {
    if (is_summary || !subject.differs() || ++differing > most_cases_in_text) continue;
    const Blamed blamed(study, subject);
    out += fmt::format("\n{}:\n{}", printable(subject.program.id),
                       Excerpts(blamed.sources, use_colour).show_all(blamed.places, Ink::red));
  }
  if (differing > most_cases_in_text)
    out += fmt::format("\n{} more differ; the other formats list all\n", differing - most_cases_in_text);
  return out;
}

std::string study_as_html(const Study& study, bool is_summary) {
  if (study.subjects.size() == 1 && !is_summary) {
    const Subject& subject = study.subjects.front();
    return html_page("Cairn: " + subject.program.id,
                     "<h1>" + html_text(subject.program.id) + "</h1>\n" + case_as_html(study, subject));
  }
  std::string body =
      fmt::format("<h1>{}</h1>\n{}<h2>{}</h2>\n{}", heading(study), table_as_html(figures_table(study)),
                  agreement_heading, table_as_html(agreement_table(study)));
  if (!is_summary) body += "<h2>Where they differ</h2>\n";
  for (const Subject& subject : study.subjects) {
    if (!is_summary && subject.differs())
      body += fmt::format("<details><summary>{}</summary>\n{}</details>\n", html_text(subject.program.id),
                          case_as_html(study, subject));
  }
  return html_page("Cairn: a comparison", body);
}

}  // namespace cairn::cli
