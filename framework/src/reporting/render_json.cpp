#include <nlohmann/json.hpp>

#include "cairn/framework/report.hpp"
#include "cairn/framework/trails.hpp"

namespace cairn {
namespace {

using Json = nlohmann::ordered_json;

/// The fields `file` and `span`. A span without a file is the start of `home`.
Json json_place(const Span& span, const Sources& sources, const std::string& home = "") {
  const auto position = [&](std::uint32_t offset) {
    const Position at = span.file ? sources[span.file].position(offset) : Position();
    return Json{{"line", at.line}, {"column", at.column}};
  };
  return {{"file", span.file ? sources[span.file].path() : home},
          {"span", {{"start", position(span.begin)}, {"end", position(span.end)}}}};
}

/// ASCII only, so that no control or direction character of the source reaches a terminal.
std::string json_line(const Json& value) {
  return value.dump(-1, ' ', true, Json::error_handler_t::replace) + "\n";
}

class JsonWriter {
 public:
  JsonWriter(const Report& report, const Sources& sources) : report_(report), sources_(sources) {}

  Json diagnostic(const Diagnostic& diagnostic) const {
    Json out = {{"severity", diagnostic.severity == Severity::error ? "error" : "warning"},
                {"stage", name_of(diagnostic.code.stage)},
                {"code", diagnostic.code.name},
                {"message", diagnostic.message}};
    out.update(located(diagnostic.span, diagnostic.label));
    if (const auto& comparison = diagnostic.comparison) {
      out["actual"] = comparison->actual.text;
      out["expected"] = comparison->expected.text;
      out["actualLabel"] = comparison->actual_label;
      out["expectedLabel"] = comparison->expected_label;
    }
    if (!diagnostic.result.empty()) out["result"] = diagnostic.result;
    if (!diagnostic.when.empty()) out["when"] = diagnostic.when;
    for (const auto& [dimension, is_true] : diagnostic.example) out["example"][dimension] = is_true;
    out["alternatives"] = Json::array();
    for (const Alternative& alternative : diagnostic.alternatives) {
      out["alternatives"].push_back(
          located(alternative.span, alternative.label,
                  {{"actual", alternative.actual}, {"expected", alternative.expected}}));
      if (!alternative.result.empty()) out["alternatives"].back()["result"] = alternative.result;
    }
    out["related"] = Json::array();
    for (const Related& related : diagnostic.related)
      out["related"].push_back(located(related.span, related.label, {{"message", related.message}}));
    for (const Related& place : diagnostic.slice)
      out["slice"].push_back(located(place.span, place.label, {{"message", place.message}}));
    out["hints"] = diagnostic.hints;
    out["fixes"] = Json::array();
    for (const Fix& fix : diagnostic.fixes) {
      Json edits = Json::array();
      for (const Edit& edit : fix.edits) edits.push_back(located(edit.span, "", {{"text", edit.text}}));
      out["fixes"].push_back({{"title", fix.title}, {"edits", std::move(edits)}});
    }
    return out;
  }

 private:
  Json located(const Span& span, const std::string& label, const Json& more = Json::object()) const {
    Json out = json_place(span, sources_, report_.file);
    if (!label.empty()) out["label"] = label;
    out.update(more);
    return out;
  }

  const Report& report_;
  const Sources& sources_;
};

}  // namespace

std::string render_json(const Report& report, const Sources& sources) {
  Json types = Json::array();
  for (const NamedType& named : report.types) types.push_back({{"name", named.name}, {"type", named.type}});
  Json diagnostics = Json::array();
  for (const Diagnostic& diagnostic : report.diagnostics)
    diagnostics.push_back(JsonWriter(report, sources).diagnostic(diagnostic));
  Json out = {{"version", 1},
              {"file", report.file},
              {"ok", report.ok()},
              {"types", std::move(types)},
              {"diagnostics", std::move(diagnostics)}};
  if (!report.trace.empty()) out["trace"] = report.trace;
  return json_line(out);
}

std::string render_json(const std::vector<Account>& accounts, const Sources& sources) {
  const auto step_of = [&](const TrailStep& step) {
    Json out = json_place(step.span, sources);
    out.update({{"message", step.message}, {"type", step.type.text}});
    return out;
  };
  Json out = {{"version", 1}};
  Json origins = Json::array();
  for (const Account& account : accounts) {
    const PrintedType& type = account.start.type;
    if (&account == accounts.data()) {
      out.update(json_place(account.start.span, sources));
      for (const Premise& premise : account.derivation) {
        Json& step = out["derivation"].emplace_back(json_place(premise.span, sources));
        step.update({{"depth", premise.depth},
                     {"rule", premise.rule},
                     {"subject", premise.subject},
                     {"expected", premise.expected},
                     {"type", premise.type},
                     {"adapted", premise.adapted},
                     {"holds", premise.holds}});
      }
      out["type"] = type.text;
      out["part"] = type.marks.empty()
                        ? type.text
                        : type.text.substr(type.marks[0].first, type.marks[0].second - type.marks[0].first);
    } else {
      out["expected"] = type.text;
    }
    for (const Trail& trail : account.trails) {
      Json origin = step_of(trail.back());
      origin.update(
          {{"forces", trail.back().forces}, {"side", account.side == Side::actual ? "actual" : "expected"}});
      for (const TrailStep& step : trail) origin["trail"].push_back(step_of(step));
      // A type follows the words of the first step.
      origin["trail"][0]["message"] = account.start.message + " `" + type.text + "`";
      origins.push_back(std::move(origin));
    }
  }
  out["origins"] = std::move(origins);
  return json_line(out);
}

}  // namespace cairn
