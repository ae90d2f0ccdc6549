#include <fmt/format.h>

#include <algorithm>
#include <cctype>
#include <filesystem>
#include <set>

#include "cairn/directives/project.hpp"
#include "cairn/framework/errors.hpp"
#include "cairn/framework/text.hpp"
#include "commands.hpp"

namespace cairn::cli {
namespace {

namespace fs = std::filesystem;

/// With single blanks between the words, so that neither wrapping nor alignment matters.
std::string squeezed(std::string_view text) {
  std::string words;
  for (const char c : text) {
    const bool is_blank = c == ' ' || c == '\n' || c == '\t';
    if (!is_blank || (!words.empty() && words.back() != ' ')) words += is_blank ? ' ' : c;
  }
  if (words.ends_with(' ')) words.pop_back();
  return words;
}

/// All that a diagnostic says, without the source that it shows.
std::string words_of(const Diagnostic& diagnostic) {
  std::string words = fmt::format("{} [{}]", diagnostic.message, diagnostic.code.name);
  if (const std::optional<Comparison>& types = diagnostic.comparison)
    words += fmt::format(" {} {} {} {}", types->actual_label, types->actual.text, types->expected_label,
                         types->expected.text);
  for (const Related& related : diagnostic.related) words += " " + related.message;
  for (const std::string& hint : diagnostic.hints) words += " " + hint;
  for (const Fix& fix : diagnostic.fixes) {
    words += " " + fix.title + ":";
    for (const Edit& edit : fix.edits) words += " " + edit.text;
  }
  return squeezed(words);
}

/// `module` with a new spelling for each name that `program`, which followed it, was `said` to define again.
std::string without_clashes(std::string module, const std::string& program,
                            const std::vector<Diagnostic>& said) {
  const auto is_in_name = [&](std::size_t at) {
    return at < module.size() &&
           (std::isalnum(static_cast<unsigned char>(module[at])) != 0 || module[at] == '_');
  };
  const std::size_t start = module.size() + 1;
  for (const Diagnostic& found : said) {
    if (found.code.name != codes::duplicate_definition.name || found.span.begin < start) continue;
    const std::string name = program.substr(found.span.begin - start, found.span.end - found.span.begin);
    for (std::size_t at = module.find(name); !name.empty() && at != std::string::npos;
         at = module.find(name, at + 1)) {
      if (is_in_name(at) && !is_in_name(at - 1) && !is_in_name(at + name.size()))
        module.insert(at + name.size(), "_own");
    }
  }
  return module;
}

/// One directive file, or pack, on its way through `directives check`.
class Examination : public Examined {
 public:
  Examination(const std::string& path, const Settings& settings)
      : Examined{{}, {path, {}, {}}}, path_(path), settings_(settings) {}

  void run() {
    if (fs::path(path_).filename() == "cairn.yaml") {
      for (const std::string& entry :
           read_project(sources, sources.add(path_, read(path_)), report.diagnostics).directives) {
        path_ = entry;
        examine_entry();
      }
    } else {
      examine_entry();
    }
  }

  void examine_entry() {
    if (!is_pack_name(path_) || !settings_.projects->is_pack(path_))
      return examine(sources.add(path_, read(path_)), nullptr);
    for (const auto& language : settings_.languages) {
      const std::optional<std::string_view> text = language->pack(path_);
      if (text && (!settings_.request.language || settings_.request.language == language))
        examine(sources.add(fmt::format("<library>/{}/{}.yaml", language->name(), path_), std::string(*text)),
                language);
    }
  }

 private:
  std::string read(const std::string& path) const { return settings_.request.options.read(path); }
  /// The module named by `--with`, or else the one beside the file; empty if there is none.
  std::string find_scope() const {
    constexpr std::string_view suffix = ".cairn.yaml";
    if (!settings_.scope.empty() || !path_.ends_with(suffix)) return settings_.scope;
    for (const auto& language : settings_.languages) {
      for (const std::string_view extension : language->extensions()) {
        std::string path = path_.substr(0, path_.size() - suffix.size()).append(extension);
        if (std::error_code absent; fs::exists(path, absent)) return path;
      }
    }
    return "";
  }

  std::shared_ptr<const Language> language_for(const DirectiveSection& section, const std::string& scope,
                                               FileId file) {
    if (section.language.empty()) {
      if (settings_.request.language) return settings_.request.language;
      return scope.empty() ? settings_.languages.front() : language_of(scope, settings_.languages);
    }
    const auto named = std::ranges::find(settings_.languages, section.language, &Language::name);
    if (named != settings_.languages.end()) return *named;
    const auto offset = static_cast<std::uint32_t>(
        std::min(sources[file].text().find(section.language), sources[file].text().size()));
    report.diagnostics.emplace_back(codes::invalid_directive, Span{file, offset, offset},
                                    fmt::format("there is no language `{}`", section.language));
    return nullptr;
  }

  void examine(FileId file, const std::shared_ptr<const Language>& pack_language) {
    std::vector<DirectiveSection> sections = outline_directives(sources, file);
    // The faults of a file without a sound document are reported by any check that reads it.
    if (sections.empty()) sections.emplace_back();
    std::set<std::pair<const Language*, std::string>> done;
    for (const DirectiveSection& section : sections) {
      std::string scope = find_scope();
      Request request = settings_.request;
      request.language = pack_language ? pack_language : language_for(section, scope, file);
      if (!request.language && section.language.empty())
        throw UnreadableError("the language of " + scope + " is not known");
      if (!request.language) continue;
      if (!section.language.empty() && language_of(scope, settings_.languages) != request.language)
        scope.clear();
      const std::string text = scope.empty() ? "" : decode_text(read(scope));
      const std::string own_name = "example" + std::string(request.language->extensions().front());
      const fs::path folder = fs::path(scope.empty() ? path_ : scope).parent_path();
      request.path = scope.empty() ? (folder / ("<" + own_name)).string() : scope;
      if (const std::optional<Checked> failed = settings_.projects->complete(request))
        return adopt(*failed, true);
      if (!section.prelude.empty()) request.options.prelude = section.prelude;
      if (done.emplace(request.language.get(), request.options.prelude).second) read_in_scope(request, text);
      directive_count += section.directive_count;
      use_only_this_file(request, false);
      for (const DirectiveExample& example : section.examples)
        run_example(example, request, text, (folder / ("<" + own_name)).string());
    }
  }

  void use_only_this_file(Request& request, bool is_strict) const {
    DirectiveOptions options = settings_.projects->flags();
    options.files = {path_};
    options.is_strict = is_strict;
    request.options.advisor = directives(std::move(options));
  }

  void read_in_scope(Request request, const std::string& text) {
    use_only_this_file(request, true);
    request.wants_fixes = false;
    const Checked checked = check_text(request, text);
    // A module that does not get as far as its types has no scope to read directives in.
    const auto is_fatal = [](const Diagnostic& found) {
      return found.severity == Severity::error &&
             (found.code.stage <= Stage::syntax || found.code.stage == Stage::limit);
    };
    adopt(checked, std::ranges::any_of(checked.report.diagnostics, is_fatal));
  }

  /// Takes over the diagnostics about directives, or all.
  void adopt(const Checked& checked, bool takes_all) {
    for (Diagnostic diagnostic : checked.report.diagnostics) {
      if (!takes_all && diagnostic.code.stage != Stage::directive) continue;
      diagnostic.alternatives.clear();
      diagnostic.fixes.clear();
      for_each_span(diagnostic, [&](Span& span) { span = sources.adopt(checked.workspace->sources, span); });
      report.diagnostics.push_back(std::move(diagnostic));
    }
  }

  /// What is said of `program` when it follows `before` in a file.
  static std::vector<Diagnostic> said_of(const Request& request, const std::string& before,
                                         const std::string& program) {
    Checked checked = check_text(request, before + program + "\n");
    std::erase_if(checked.report.diagnostics, [&](const Diagnostic& found) {
      return found.span.file && (found.span.file != checked.file || found.span.begin < before.size());
    });
    return std::move(checked.report.diagnostics);
  }

  /// An example continues the scope's module. If it cannot, as when it has imports, it is a module of its
  /// own.
  void run_example(const DirectiveExample& example, Request request, const std::string& scope_text,
                   const std::string& own_path) {
    ++example_count;
    const auto count_up_to = [](const std::vector<Diagnostic>& found, Stage stage) {
      return std::ranges::count_if(found, [&](const Diagnostic& one) {
        return one.code.stage <= stage && one.severity == Severity::error;
      });
    };
    const bool is_plain_source = request.path.ends_with(request.language->extensions().front());
    std::vector<Diagnostic> said;
    if (is_plain_source) said = said_of(request, scope_text + "\n", example.program);
    if (const std::string renamed = without_clashes(scope_text, example.program, said); renamed != scope_text)
      said = said_of(request, renamed + "\n", example.program);
    if (!is_plain_source || count_up_to(said, Stage::scope) > 0) {
      request.path = own_path;
      std::vector<Diagnostic> alone = said_of(request, "", example.program);
      if (!is_plain_source || count_up_to(said, Stage::syntax) > 0 || count_up_to(alone, Stage::scope) == 0)
        said = std::move(alone);
    }
    std::string all;
    for (const Diagnostic& diagnostic : said) all += words_of(diagnostic) + "\n";
    const auto fail = [&](std::string message) {
      Diagnostic& failed =
          report.diagnostics.emplace_back(codes::failed_example, example.span, std::move(message));
      for (const Diagnostic& diagnostic : said) failed.hints.push_back("it says: " + words_of(diagnostic));
      if (said.empty()) failed.hints.emplace_back("the program has no error");
    };
    for (const std::string& wanted : example.says) {
      if (all.find(squeezed(wanted)) == std::string::npos)
        fail(fmt::format("this example does not say \"{}\"", squeezed(wanted)));
    }
    for (const std::string& unwanted : example.never_says) {
      if (all.find(squeezed(unwanted)) != std::string::npos)
        fail(fmt::format("this example says \"{}\"", squeezed(unwanted)));
    }
    if (example.says.empty() && example.never_says.empty() && !Report{"", {}, said}.ok())
      fail("this example has an error, but no `says`");
  }

  std::string path_;
  const Settings& settings_;
};

}  // namespace

Examined examine_directives(const std::string& path, const Settings& settings) {
  Examination examination(path, settings);
  try {
    examination.run();
  } catch (const std::runtime_error& error) {
    examination.report.diagnostics.emplace_back(codes::unreadable_file, Span(),
                                                std::string("cannot read this file: ") + error.what());
  }
  put_in_source_order(examination.report.diagnostics);
  return examination;
}

Status check_directives_command(const Settings& settings, const Console& console) {
  Status status = no_errors;
  for (const std::string& path : settings.paths) {
    const Examined examination = examine_directives(path, settings);
    const Report& report = examination.report;
    status = std::max(status, status_of(report));
    if (settings.format == Format::json) {
      console.out(render_json(report, examination.sources));
      continue;
    }
    (status_of(report) == wrong_usage ? console.error : console.out)(
        render_text(report, examination.sources, settings.use_colour));
    const auto counted = [](std::size_t count, std::string_view noun) {
      return fmt::format("{} {}{}", count, noun, count == 1 ? "" : "s");
    };
    if (report.ok()) {
      console.out(fmt::format("{}{}: ok: {}, {}\n", report.diagnostics.empty() ? "" : "\n", printable(path),
                              counted(examination.directive_count, "directive"),
                              counted(examination.example_count, "example")));
    }
  }
  return status;
}

}  // namespace cairn::cli
