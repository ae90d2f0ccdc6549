#include <nlohmann/json.hpp>

#include "compare/views.hpp"
#include "reports/table.hpp"

namespace cairn::cli {
namespace {

using Json = nlohmann::ordered_json;

template <typename Value>
Json or_null(const std::optional<Value>& value) {
  return value ? Json(*value) : Json();
}

/// Every key is always there, since these are also the columns of the CSV.
Json summary_of(const Study& study, std::size_t column) {
  const Figures figures = figures_of(study, column);
  Json out = {{"configuration", study.columns[column].name},
              {"flags", study.columns[column].flags},
              {"programs", study.subjects.size()},
              {"labelled", figures.top1.total}};
  const auto add = [&](const std::string& name, const Share& share) {
    out[name] = share.total == 0 ? Json() : Json(share.value());
    out[name + "Low"] = share.total == 0 ? Json() : Json(share.interval().first);
    out[name + "High"] = share.total == 0 ? Json() : Json(share.interval().second);
  };
  add("top1", figures.top1);
  add("top3", figures.top3);
  add("exact", figures.exact);
  out.update({{"width", or_null(figures.width)}, {"seconds", or_null(figures.seconds)}});
  return out;
}

Json agreement_of(const Study& study, std::size_t first, std::size_t second) {
  const Share share = agreement(study, first, second);
  return share.total == 0 ? Json() : Json(share.value());
}

Json span_of(const Range& range) {
  return {{"start", {{"line", range.start.line}, {"column", range.start.column}}},
          {"end", {{"line", range.end.line}, {"column", range.end.column}}}};
}

Json verdict_of(const Subject& subject, const Answer& answer) {
  return {{"message", answer.errors.empty() ? answer.remark : answer.errors.front().message},
          {"errors", answer.errors.size()},
          {"top1", subject.is_labelled() ? Json(answer.is_top1) : Json()},
          {"top3", subject.is_labelled() ? Json(answer.is_top3) : Json()},
          {"seconds", or_null(answer.seconds)}};
}

void add_row(Table& table, const Json& fields) {
  if (table.empty()) {
    table.emplace_back();
    for (const auto& field : fields.items()) table[0].push_back(field.key());
  }
  std::vector<std::string>& row = table.emplace_back();
  for (const Json& value : fields)
    row.push_back(value.is_string() ? value.get<std::string>() : value.is_null() ? "" : value.dump());
}

}  // namespace

std::string study_as_csv(const Study& study, bool is_summary) {
  Table table;
  for (std::size_t column = 0; is_summary && column < study.columns.size(); ++column) {
    Json row = summary_of(study, column);
    for (std::size_t other = 0; other < study.columns.size(); ++other)
      row["agrees with " + study.columns[other].name] = agreement_of(study, column, other);
    add_row(table, row);
  }
  for (const Subject& subject : study.subjects) {
    for (std::size_t column = 0; !is_summary && column < study.columns.size(); ++column) {
      const Answer& answer = subject.answers[column];
      const Range range = answer.ranked.empty() ? Range() : answer.ranked.front();
      const auto number = [&](std::uint32_t value) { return answer.ranked.empty() ? Json() : Json(value); };
      Json row = {{"id", subject.program.id},
                  {"configuration", study.columns[column].name},
                  {"differs", subject.differs()},
                  {"line", number(range.start.line)},
                  {"column", number(range.start.column)},
                  {"endLine", number(range.end.line)},
                  {"endColumn", number(range.end.column)}};
      row.update(verdict_of(subject, answer));
      add_row(table, row);
    }
  }
  return table_as_csv(table);
}

std::string study_as_json(const Study& study, bool is_summary) {
  Json out = {{"version", 1}, {"configurations", Json::array()}, {"agreement", Json::array()}};
  for (std::size_t column = 0; column < study.columns.size(); ++column) {
    out["configurations"].push_back(summary_of(study, column));
    for (std::size_t other = column + 1; other < study.columns.size(); ++other) {
      out["agreement"].push_back({{"first", study.columns[column].name},
                                  {"second", study.columns[other].name},
                                  {"share", agreement_of(study, column, other)}});
    }
  }
  for (const Subject& subject : std::span(study.subjects).first(is_summary ? 0 : study.subjects.size())) {
    Json answers = Json::array();
    for (std::size_t column = 0; column < study.columns.size(); ++column) {
      const Answer& answer = subject.answers[column];
      Json described = {
          {"configuration", study.columns[column].name}, {"span", nullptr}, {"alternatives", Json::array()}};
      for (const Range& range : answer.ranked) {
        if (&range == answer.ranked.data()) {
          described["span"] = span_of(range);
        } else {
          described["alternatives"].push_back(span_of(range));
        }
      }
      described.update(verdict_of(subject, answer));
      answers.push_back(std::move(described));
    }
    out["cases"].push_back(
        {{"id", subject.program.id}, {"differs", subject.differs()}, {"answers", std::move(answers)}});
  }
  return out.dump(-1, ' ', true, Json::error_handler_t::replace) + "\n";
}

}  // namespace cairn::cli
