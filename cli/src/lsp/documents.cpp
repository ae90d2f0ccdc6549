#include "lsp/documents.hpp"

#include <algorithm>
#include <array>

namespace cairn::lsp {
namespace {

namespace fs = std::filesystem;

bool is_yaml(std::string_view path) { return path.ends_with(".yaml") || path.ends_with(".yml"); }

/// An editor may send every YAML file, most of which are none of Cairn's business.
bool is_directive_file(const Document& document) {
  constexpr std::array keys{"rules:", "siblings:", "repairs:", "classes:", "heuristics:"};
  const auto has_key = [&](const std::string& key) {
    return ("\n" + document.text).find("\n" + key) != std::string::npos;
  };
  return document.path.ends_with(".cairn.yaml") || document.path.ends_with("/cairn.yaml") ||
         (is_yaml(document.path) && has_key("version:") && std::ranges::any_of(keys, has_key));
}

fs::file_time_type written_at(const std::string& path) {
  std::error_code absent;
  return fs::last_write_time(path, absent);
}

void invalidate(Documents::Open& document) {
  if (document.session) document.session->invalidate();
  document.is_stale = true;
}

}  // namespace

Documents::Open& Documents::open(const Document& document, const std::string& language) {
  Open& opened = open_[document.uri] = Open{document};
  std::shared_ptr<const Language> chosen = is_yaml(opened.path) ? nullptr : settings_.request.language;
  if (!chosen) chosen = language_of(opened.path, settings_.languages);
  if (const auto named = std::ranges::find(settings_.languages, language, &Language::name);
      !chosen && named != settings_.languages.end())
    chosen = *named;
  if (chosen && !is_yaml(opened.path)) {
    opened.session = std::make_unique<Session>(
        [this, &opened, chosen](const std::string& text) {
          cli::Settings settings = settings_for(opened);
          settings.request.language = chosen;
          return cli::check_input({opened.path, "", text}, settings);
        },
        settings_.request.wants_fixes);
  }
  note_change(opened.path);
  return opened;
}

void Documents::close(const std::string& uri) {
  const auto closed = open_.extract(uri);
  if (closed) note_change(closed.mapped().path);
}

Documents::Open* Documents::find(const std::string& uri) {
  const auto found = open_.find(uri);
  return found == open_.end() ? nullptr : &found->second;
}

Documents::Open* Documents::find_stale() {
  const auto found = std::ranges::find_if(open_, [](const auto& entry) { return entry.second.is_stale; });
  return found == open_.end() ? nullptr : &found->second;
}

Documents::Open* Documents::find_provisional() {
  const auto found =
      std::ranges::find_if(open_, [](const auto& entry) { return !entry.second.provisional.is_null(); });
  return found == open_.end() ? nullptr : &found->second;
}

void Documents::note_change(const std::string& path) {
  for (auto& [uri, document] : open_) {
    if (document.path == path) {
      document.is_stale = true;
    } else if (is_yaml(path) || document.inputs.contains(path)) {
      invalidate(document);
    }
  }
}

void Documents::note_unknown_changes() {
  for (auto& [uri, document] : open_) invalidate(document);
}

cli::Settings Documents::settings_for(const Document& document) const {
  auto unsaved = std::make_shared<UnsavedFiles>();
  for (const auto& [uri, other] : open_) {
    if (other.uri != document.uri || is_yaml(other.path)) unsaved->emplace(other.path, other.text);
  }
  cli::Settings settings = settings_;
  settings.request.options.unsaved = unsaved;
  settings.projects = settings.projects->renewed(unsaved);
  return settings;
}

Json Documents::diagnose(Open& document) {
  document.is_stale = false;
  document.provisional = nullptr;
  if (is_directive_file(document)) {
    const cli::Examined examined = cli::examine_directives(document.path, settings_for(document));
    return diagnostics_of(
        document, {&examined.sources, examined.sources.find(document.path), examined.report.diagnostics});
  }
  if (!document.session) return Json::array();
  // Not every editor says when another program writes a file.
  if (std::ranges::any_of(document.inputs,
                          [](const auto& input) { return written_at(input.first) != input.second; }))
    document.session->invalidate();
  const Findings findings = document.session->update(document.text);
  Json diagnostics = diagnostics_of(document, findings);
  const auto is_about_types = [](const Diagnostic& found) { return found.code.stage == Stage::type; };
  if (findings.declarations_checked && std::ranges::any_of(findings.diagnostics, is_about_types))
    document.provisional = diagnostics;
  document.inputs.clear();
  for (const std::string& path : document.session->inputs()) {
    if (path != document.path) document.inputs[path] = written_at(path);
  }
  return diagnostics;
}

}  // namespace cairn::lsp
