#include "reports/sarif.hpp"

#include <map>
#include <nlohmann/json.hpp>

#include "places.hpp"
#include "reports/words.hpp"

namespace cairn::cli {
namespace {

using Json = nlohmann::ordered_json;

std::string dump(const Json& value, int indent) {
  return value.dump(indent, ' ', true, Json::error_handler_t::replace);
}

/// Braces are doubled since they mark arguments, and nothing may read as a link (sections 3.11.5 and 3.11.6).
Json message(std::string_view text) {
  std::string out;
  for (const char c : text) {
    if (c == '(' && out.ends_with(']')) out += ' ';
    out.append(c == '{' || c == '}' ? 2 : 1, c);
  }
  return {{"text", out}};
}

class Writer {
 public:
  Writer(const Report& report, const Sources& sources) : report_(report), sources_(sources) {}

  Json result(const Diagnostic& diagnostic) const {
    Json out = {{"ruleId", diagnostic.code.name},
                {"level", diagnostic.severity == Severity::error ? "error" : "warning"},
                {"message", message(full_message(diagnostic))},
                {"locations", Json::array({location(diagnostic.span)})},
                {"properties", {{"stage", name_of(diagnostic.code.stage)}}}};
    const auto relate = [&](const Span& span, const std::string& words) {
      Json place = location(span);
      place.update({{"id", out["relatedLocations"].size()}, {"message", message(words)}});
      out["relatedLocations"].push_back(std::move(place));
    };
    for (const Related& related : diagnostic.related) relate(related.span, related.message);
    for (const Alternative& other : diagnostic.alternatives) relate(other.span, alternative_message(other));
    for (const Related& place : diagnostic.slice) relate(place.span, "in the slice: " + place.message);
    for (const Fix& fix : diagnostic.fixes) {
      std::map<FileId, Json> replacements;
      for (const Edit& edit : fix.edits)
        replacements[edit.span.file].push_back(
            {{"deletedRegion", region(edit.span)}, {"insertedContent", {{"text", edit.text}}}});
      Json changes;
      for (const auto& [file, in_file] : replacements)
        changes.push_back({{"artifactLocation", artifact(file)}, {"replacements", in_file}});
      out["fixes"].push_back({{"description", message(fix.title)}, {"artifactChanges", changes}});
    }
    return out;
  }

 private:
  Json artifact(FileId file) const {
    const std::string& path = file ? sources_[file].path() : report_.file;
    return {{"uri", (path.starts_with('/') ? "file://" : "") + percent_encoded(path)}};
  }
  Json region(const Span& span) const {
    const auto [start, end] = range_of(span, sources_);
    return {{"startLine", start.line},
            {"startColumn", start.column},
            {"endLine", end.line},
            {"endColumn", end.column}};
  }
  Json location(const Span& span) const {
    return {{"physicalLocation", {{"artifactLocation", artifact(span.file)}, {"region", region(span)}}}};
  }

  const Report& report_;
  const Sources& sources_;
};

/// An imported module's errors come again, without fixes, with each file that imports it.
Json distinct_results(const std::vector<std::vector<SarifResult>>& files) {
  Json results = Json::array();
  // By stage and place: the result's position, and its file's.
  std::map<std::string, std::pair<std::size_t, std::size_t>> known;
  for (std::size_t file = 0; file < files.size(); ++file) {
    for (const SarifResult& text : files[file]) {
      Json result = Json::parse(text);
      const std::string key = dump(result["properties"], -1) + dump(result["locations"], -1);
      const auto [earlier, is_new] = known.emplace(key, std::pair(results.size(), file));
      if (is_new || earlier->second.second == file) {
        results.push_back(std::move(result));
      } else if (result.contains("fixes")) {
        results[earlier->second.first] = std::move(result);
      }
    }
  }
  return results;
}

}  // namespace

std::vector<SarifResult> sarif_results(const Report& report, const Sources& sources) {
  std::vector<SarifResult> results;
  results.reserve(report.diagnostics.size());
  for (const Diagnostic& diagnostic : report.diagnostics)
    results.push_back(dump(Writer(report, sources).result(diagnostic), -1));
  return results;
}

std::string sarif_log(const std::vector<std::vector<SarifResult>>& files) {
  Json results = distinct_results(files);
  Json rules = Json::array();
  std::map<std::string, std::size_t> rule_numbers;
  bool has_read_all = true;
  for (Json& result : results) {
    const auto [rule, is_new] = rule_numbers.emplace(result["ruleId"].get<std::string>(), rules.size());
    if (is_new) rules.push_back({{"id", rule->first}});
    result["ruleIndex"] = rule->second;
    has_read_all = has_read_all && result["properties"]["stage"] != name_of(Stage::input);
  }
  const Json run = {
      {"tool", {{"driver", {{"name", "Cairn"}, {"semanticVersion", CAIRN_VERSION}, {"rules", rules}}}}},
      {"invocations", Json::array({{{"executionSuccessful", has_read_all}}})},
      {"columnKind", "unicodeCodePoints"},
      {"newlineSequences", {"\r\n", "\n", "\r"}},
      {"results", std::move(results)}};
  return dump({{"$schema",
                "https://docs.oasis-open.org/sarif/sarif/v2.1.0/errata01/os/schemas/sarif-schema-2.1.0.json"},
               {"version", "2.1.0"},
               {"runs", Json::array({run})}},
              2) +
         "\n";
}

}  // namespace cairn::cli
