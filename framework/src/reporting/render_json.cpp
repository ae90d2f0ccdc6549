#include <nlohmann/json.hpp>

#include "cairn/framework/report.hpp"

namespace cairn {
namespace {

using Json = nlohmann::ordered_json;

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
  Json position(FileId file, std::uint32_t offset) const {
    const Position at = file ? sources_[file].position(offset) : Position();
    return {{"line", at.line}, {"column", at.column}};
  }

  Json located(const Span& span, const std::string& label, const Json& more = Json::object()) const {
    Json out = {
        {"file", span.file ? sources_[span.file].path() : report_.file},
        {"span", {{"start", position(span.file, span.begin)}, {"end", position(span.file, span.end)}}}};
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
  // ASCII only, so that no control or direction character of the source reaches a terminal.
  return out.dump(-1, ' ', true, Json::error_handler_t::replace) + "\n";
}

}  // namespace cairn
