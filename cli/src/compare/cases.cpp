#include "compare/cases.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <filesystem>
#include <nlohmann/json.hpp>

#include "cairn/framework/text.hpp"

namespace cairn::cli {
namespace {

using Json = nlohmann::json;
namespace fs = std::filesystem;

const Json& field(const Json& object, const std::string& key, Json::value_t type, std::string_view what) {
  if (!object.contains(key) || object[key].type() != type)
    throw std::invalid_argument(fmt::format("`{}` must be {}", key, what));
  return object[key];
}

Range read_span(const Json& span) {
  const auto is_position = [](const Json& number) {
    return number.is_number_unsigned() && number >= 1 && number <= UINT32_MAX;
  };
  if (!span.is_array() || span.size() != 4 || !std::all_of(span.begin(), span.end(), is_position))
    throw std::invalid_argument("a span must be [line, column, end line, end column], counted from 1");
  const auto numbers = span.get<std::array<std::uint32_t, 4>>();
  return {{numbers[0], numbers[1]}, {numbers[2], numbers[3]}};
}

std::vector<Range> read_spans(const Json& object, const std::string& key) {
  std::vector<Range> ranges;
  for (const Json& span : field(object, key, Json::value_t::array, "a list of spans"))
    ranges.push_back(read_span(span));
  return ranges;
}

void add_labels(const Json& line, Case& program) {
  if (line.contains("blame")) {
    program.label = {Label::Kind::blame, read_spans(line, "blame")};
  } else if (line.contains("within")) {
    program.label = {Label::Kind::within, read_spans(line, "within")};
  } else if (line.contains("near")) {
    program.label = {Label::Kind::near, {read_span(line["near"])}};
  }
  if (!line.contains("peers")) return;
  const Json& peers = field(line, "peers", Json::value_t::object, "a map from tools to lists of spans");
  for (const auto& peer : peers.items()) program.peers[peer.key()] = read_spans(peers, peer.key());
}

Case read_case(const Json& line, std::string id) {
  Case program{
      std::move(id),
      {field(line, "entry", Json::value_t::string, "the name of one of the files").get<std::string>(), ""}};
  const Json& files = field(line, "files", Json::value_t::object, "a map from names to texts");
  for (const auto& file : files.items()) {
    const fs::path name = fs::path(file.key()).lexically_normal();
    if (!name.has_filename() || name.is_absolute() || *name.begin() == ".." || name == "." ||
        file.key().find('\0') != std::string::npos)
      throw std::invalid_argument(
          fmt::format("the file `{}` does not lie in the case's own folder", file.key()));
    std::string text = field(files, file.key(), Json::value_t::string, "a text").get<std::string>();
    if (file.key() == program.input.path) {
      program.input.text = std::move(text);
    } else {
      program.companions[name.string()] = std::move(text);
    }
  }
  if (!program.input.text) throw std::invalid_argument("`entry` must be the name of one of the files");
  add_labels(line, program);
  return program;
}

/// Calls `visit` with each object of a JSON Lines file, and its id.
template <typename Visit>
void for_each_line(const std::string& path, const Visit& visit) {
  std::size_t number = 0;
  try {
    const std::string text = decode_text(read_file(path));
    for (std::string_view rest = text; !rest.empty();) {
      const std::string_view line = rest.substr(0, rest.find('\n'));
      rest.remove_prefix(std::min(rest.size(), line.size() + 1));
      ++number;
      if (line.find_first_not_of(" \t") == std::string_view::npos) continue;
      const Json object = Json::parse(line, nullptr, false);
      if (!object.is_object()) throw std::invalid_argument("each line must be one JSON object");
      if (object.contains("version") && object["version"] != 1)
        throw std::invalid_argument("this Cairn reads only version 1");
      visit(object, field(object, "id", Json::value_t::string, "a text").get<std::string>());
    }
  } catch (const std::exception& error) {
    throw std::invalid_argument(
        fmt::format("{}{}: {}", path, number == 0 ? "" : fmt::format(":{}", number), error.what()));
  }
}

/// An id names a case outright, or is the end of one file's path.
void merge_labels(const std::string& path, std::vector<Case>& cases) {
  std::multimap<std::string, Case*> by_id;
  for (Case& program : cases) {
    by_id.emplace(program.id, &program);
    for (std::size_t slash = program.id.find('/'); !program.input.text && slash != std::string::npos;
         slash = program.id.find('/', slash + 1))
      by_id.emplace(program.id.substr(slash + 1), &program);
  }
  bool has_met = false;
  for_each_line(path, [&](const Json& line, const std::string& id) {
    if (by_id.count(id) > 1) throw std::invalid_argument(fmt::format("`{}` names more than one program", id));
    if (!by_id.contains(id)) return;
    add_labels(line, *by_id.find(id)->second);
    has_met = true;
  });
  if (!has_met)
    throw std::invalid_argument(fmt::format("{}: none of its ids names one of the programs", path));
}

}  // namespace

std::vector<Case> read_cases(const Settings& settings) {
  std::vector<Case> cases;
  for (Input& input : expand_folders(settings)) {
    if (!input.path.ends_with(".jsonl")) {
      cases.push_back({input.path, input});
      continue;
    }
    const std::size_t before = cases.size();
    for_each_line(input.path,
                  [&](const Json& line, std::string id) { cases.push_back(read_case(line, std::move(id))); });
    if (cases.size() == before) throw std::invalid_argument(input.path + ": this corpus has no cases");
  }
  for (const std::string& path : settings.labels) merge_labels(path, cases);
  return cases;
}

}  // namespace cairn::cli
