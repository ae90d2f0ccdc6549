#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <charconv>
#include <map>

#include "cairn/framework/errors.hpp"
#include "cairn/framework/text.hpp"
#include "reader.hpp"
#include "vocabulary.hpp"

namespace cairn::constraint_files {
namespace {

std::uint32_t offset_of(const SourceFile& file, const Document& line_number, const Document& column) {
  const std::string_view line = file.line(line_number.number());
  if (line.data() == nullptr)
    throw DocumentError(fmt::format("{} has no line {}", file.path(), line_number.number()),
                        line_number.span);
  std::size_t offset = 0;
  std::uint32_t reached = 1;
  for (; reached < column.number() && offset < line.size(); ++reached) next_code_point(line, offset);
  if (reached != column.number()) {
    throw DocumentError(
        fmt::format("line {} of {} has no column {}", line_number.number(), file.path(), column.number()),
        column.span, "lines and columns count from 1, and a column counts code points");
  }
  return static_cast<std::uint32_t>(static_cast<std::size_t>(line.data() - file.text().data()) + offset);
}

Trust read_trust(const Document& written) {
  constexpr auto names = std::to_array<std::string_view>({"low", "normal", "raised", "high", "certain"});
  constexpr std::array levels{Trust::low, Trust::normal, Trust::raised, Trust::high, Trust::certain};
  const std::string& text = written.text();
  std::int8_t number = 0;
  const auto [end, error] = std::from_chars(text.data(), text.data() + text.size(), number);
  if (error == std::errc::result_out_of_range)
    throw DocumentError("a trust lies between -128 and 127", written.span);
  return error == std::errc() && end == text.data() + text.size() ? static_cast<Trust>(number)
                                                                  : levels[choice(written, names)];
}

/// A wording is filled in only when its constraint fails, which would be late to learn of a slip in it.
void check_fields(const Document& written) {
  constexpr auto pieces = std::to_array<std::string_view>(
      {"{it}", "{this}", "{function}", "{position}", "{type}", "{needed}", "{{", "}}"});
  const std::string_view text = written.text();
  for (std::size_t brace = text.find_first_of("{}"); brace != std::string_view::npos;) {
    const auto* piece = std::find_if(pieces.begin(), pieces.end(), [&](std::string_view known) {
      return text.substr(brace).starts_with(known);
    });
    if (piece == pieces.end()) {
      throw DocumentError("this text has an unknown or unclosed field", written.span,
                          fmt::format("it may hold {}", fmt::join(pieces, " ")));
    }
    brace = text.find_first_of("{}", brace + piece->size());
  }
}

}  // namespace

void Reader::read_files(const Document& files) {
  for (const Document& entry : files.list()) {
    entry.allow_keys({"path", "text"});
    const std::string& path = entry["path"].text();
    const Document* text = entry.find("text");
    try {
      if (text == nullptr && path == "-") throw UnreadableError("standard input needs its `text`");
      files_.push_back(workspace_.sources.add(path, text != nullptr ? text->text() : read_file(path)));
    } catch (const UnreadableError& error) {
      throw DocumentError(fmt::format("cannot read {}: {}", path, error.what()), entry["path"].span,
                          "give the file's content as `text`");
    }
  }
}

Span Reader::span(const Document& entry, std::string_view key) {
  const Document* written = entry.find(key);
  if (written == nullptr) return entry.span;
  const Document* number = entry.find("file");
  const std::size_t index = number != nullptr ? number->number() : 0;
  if (index >= files_.size())
    throw DocumentError(fmt::format("`files` has no entry {} for this span", index), written->span,
                        "entries count from 0");
  const std::vector<Document>& numbers = written->list();
  if (numbers.size() != 4)
    throw DocumentError("a span is [line, column, end line, end column]", written->span);
  const SourceFile& file = workspace_.sources[files_[index]];
  const Span read{files_[index], offset_of(file, numbers[0], numbers[1]),
                  offset_of(file, numbers[2], numbers[3])};
  if (read.end < read.begin) throw DocumentError("this span ends before it starts", written->span);
  return read;
}

void Reader::declare_sites(const Document& sites) {
  for (const Document& written : sites.entries()) {
    written.allow_keys(
        {"kind", "role", "pattern", "file", "span", "outer", "type", "children", "name", "binder", "label"});
    const Document* kind = written.find("kind");
    const SiteId id =
        in_.site(kind != nullptr ? static_cast<SiteKind>(choice(*kind, site_kinds)) : SiteKind::declaration,
                 span(written));
    sites_[written.key] = id;
    if (const Document* role = written.find("role"))
      problem_.sites[id].role = static_cast<Role>(choice(*role, roles));
    if (const Document* pattern = written.find("pattern")) problem_.sites[id].is_pattern = pattern->flag();
    if (written.find("outer") != nullptr) in_.enclose(id, span(written, "outer"));
    if (const Document* name = written.find("label"))
      problem_.labels[id] = workspace_.names.intern(name->text());
  }
}

void Reader::link_sites(const Document& sites) {
  std::map<std::pair<SiteId, NameId>, BinderId> binders;
  std::vector<SiteId> reached;
  for (const Document& written : sites.entries()) {
    const SiteId id = sites_[written.key];
    if (const Document* own = written.find("type")) problem_.sites[id].type = type(*own, {});
    const std::vector<Document>& children = optional(written, "children").list();
    for (auto child = children.rbegin(); child != children.rend(); ++child) {
      if (problem_.sites[site(*child)].parent)
        throw DocumentError(fmt::format("the site `{}` has two parents", child->text()), child->span);
      in_.adopt(id, site(*child), problem_.sites[site(*child)].role);
    }
    const Document* name = written.find("name");
    if (name == nullptr) continue;
    const Document* introduced = written.find("binder");
    const std::pair key(introduced != nullptr ? site(*introduced) : SiteId(),
                        workspace_.names.intern(name->text()));
    BinderId& binder = binders[key];
    if (!binder) binder = in_.binder(key.second);
    problem_.binders[binder].site = key.first;
    problem_.sites[id].binder = binder;
  }
  // A site that no root leads to lies on a cycle, or below one.
  std::vector<bool> is_reached(problem_.sites.size());
  for (const auto& [name, id] : sites_) {
    if (!problem_.sites[id].parent) reached.push_back(id);
  }
  while (!reached.empty()) {
    const SiteId next = reached.back();
    reached.pop_back();
    is_reached[next.index] = true;
    for (SiteId child = problem_.sites[next].first_child; child; child = problem_.sites[child].next_sibling)
      reached.push_back(child);
  }
  for (const Document& written : sites.entries()) {
    if (!is_reached[sites_[written.key].index])
      throw DocumentError(fmt::format("the parents of the site `{}` form a cycle", written.key),
                          written.key_span());
  }
}

SiteId Reader::site(const Document& name) const {
  const auto found = sites_.find(name.text());
  if (found == sites_.end())
    throw DocumentError(fmt::format("there is no site `{}`", name.text()), name.span);
  return found->second;
}

void Reader::read_reasons(const Document& reasons) {
  for (auto reason = static_cast<std::uint16_t>(Reason::unspecified);
       reason <= static_cast<std::uint16_t>(Reason::meeting); ++reason) {
    reasons_.try_emplace(std::string(workspace_.reasons[static_cast<Reason>(reason)].name),
                         static_cast<Reason>(reason));
  }
  constexpr std::size_t most_reasons = 10'000;
  if (reasons.entries().size() > most_reasons)
    throw DocumentError(fmt::format("a file may have at most {} reasons", most_reasons), reasons.span);
  for (const Document& written : reasons.entries()) {
    written.allow_keys({"headline", "actual", "expected", "trust"});
    const auto text = [&](std::string_view key, std::string_view usual) {
      const Document* given = written.find(key);
      if (given != nullptr) check_fields(*given);
      return given != nullptr ? keep(given->text()) : usual;
    };
    const Wording& plain = workspace_.reasons[Reason::unspecified];
    const Document* trust = written.find("trust");
    reasons_[written.key] =
        workspace_.reasons.add({keep(written.key), trust != nullptr ? read_trust(*trust) : Trust::normal,
                                text("headline", plain.headline), text("actual", plain.actual_label),
                                text("expected", plain.expected_label)});
  }
}

Origin Reader::origin(const Document& constraint) {
  Origin read;
  const Document* place = constraint.find("site");
  read.site = place != nullptr ? site(*place) : in_.site(SiteKind::declaration, span(constraint));
  if (const Document* written = constraint.find("label")) {
    const NameId name = workspace_.names.intern(written->text());
    // A site has one label, so a second constraint on it gets a site of its own.
    const auto taken = problem_.labels.find(read.site);
    if (taken != problem_.labels.end() && taken->second != name)
      read.site = in_.site(problem_.sites[read.site].kind, problem_.sites[read.site].span);
    problem_.labels[read.site] = name;
  }
  if (const Document* written = constraint.find("reason")) {
    const auto known = reasons_.find(written->text());
    if (known == reasons_.end())
      throw DocumentError(fmt::format("there is no reason `{}`", written->text()), written->span,
                          "declare it under `reasons`");
    read.reason = known->second;
  }
  const Document* trust = constraint.find("trust");
  read.trust = trust != nullptr ? read_trust(*trust) : workspace_.reasons[read.reason].trust;
  if (const Document* payload = constraint.find("payload")) read.payload = payload->number();
  return read;
}

std::vector<Diagnostic> Reader::read_errors(const Document& errors) {
  std::vector<std::string_view> stages;
  for (auto stage = static_cast<int>(Stage::input); stage <= static_cast<int>(Stage::limit); ++stage)
    stages.push_back(name_of(static_cast<Stage>(stage)));
  std::vector<Diagnostic> read;
  for (const Document& entry : errors.list()) {
    entry.allow_keys({"stage", "code", "message", "file", "span", "hints"});
    Diagnostic& error = read.emplace_back(
        Code{keep(entry["code"].text()), static_cast<Stage>(choice(entry["stage"], stages))}, span(entry),
        entry["message"].text());
    for (const Document& hint : optional(entry, "hints").list()) error.hints.push_back(hint.text());
  }
  return read;
}

}  // namespace cairn::constraint_files
