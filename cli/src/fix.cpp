#include <fmt/core.h>

#include <algorithm>
#include <filesystem>
#include <set>

#include "cairn/framework/text.hpp"
#include "commands.hpp"
#include "rewriting.hpp"

namespace cairn::cli {
namespace {

/// A fix may clear the way for others, and the search in one check has a budget.
constexpr std::size_t most_rounds = 8;

std::size_t count_errors(const std::vector<Diagnostic>& diagnostics) {
  return static_cast<std::size_t>(
      std::count_if(diagnostics.begin(), diagnostics.end(),
                    [](const Diagnostic& found) { return found.severity == Severity::error; }));
}

/// The best fix of each error, but for those that touch an earlier one.
std::vector<const Diagnostic*> with_separate_fixes(const Checked& checked) {
  std::vector<const Diagnostic*> chosen;
  std::vector<Span> taken;
  const auto is_free = [&](const Edit& edit) {
    return edit.span.file == checked.file && std::none_of(taken.begin(), taken.end(), [&](const Span& other) {
             return other.begin <= edit.span.end && edit.span.begin <= other.end;
           });
  };
  for (const Diagnostic& diagnostic : checked.report.diagnostics) {
    if (diagnostic.fixes.empty()) continue;
    const std::vector<Edit>& edits = diagnostic.fixes[0].edits;
    if (!std::all_of(edits.begin(), edits.end(), is_free)) continue;
    for (const Edit& edit : edits) taken.push_back(edit.span);
    chosen.push_back(&diagnostic);
  }
  return chosen;
}

/// One file on its way through the rounds of fixing.
class Mending {
 public:
  Mending(Request request, std::string original)
      : bytes(std::move(original)), checked(check_text(request, bytes)), request_(std::move(request)) {}

  /// Takes the fixes that hold together, and returns whether there were any.
  bool advance() {
    const std::vector<const Diagnostic*> all = with_separate_fixes(checked);
    for (std::size_t count = all.size(); count > 0; count /= 2) {
      if (take(std::span(all).first(count))) return true;
    }
    return false;
  }

  std::string bytes;
  Checked checked;
  /// A line for each fix taken.
  std::vector<std::string> log;

 private:
  bool take(std::span<const Diagnostic* const> errors) {
    std::vector<Edit> edits;
    for (const Diagnostic* error : errors)
      edits.insert(edits.end(), error->fixes[0].edits.begin(), error->fixes[0].edits.end());
    std::string edited = edit_bytes(bytes, edits);
    Checked again = check_text(request_, edited);
    const auto is_malformed = [](const Diagnostic& found) { return found.code.stage <= Stage::syntax; };
    const std::vector<Diagnostic>& before = checked.report.diagnostics;
    const std::vector<Diagnostic>& after = again.report.diagnostics;
    if (count_errors(after) + errors.size() > count_errors(before) ||
        std::count_if(after.begin(), after.end(), is_malformed) >
            std::count_if(before.begin(), before.end(), is_malformed))
      return false;
    for (const Diagnostic* error : errors) {
      const Fix& fix = error->fixes[0];
      const Position at = checked.workspace->sources[checked.file].position(fix.edits[0].span.begin);
      log.push_back(
          printable(fmt::format("{}:{}:{}: fixed: {}", request_.path, at.line, at.column, fix.title)));
    }
    bytes = std::move(edited);
    // The old program must go before the workspace that it refers to.
    checked.program.reset();
    checked = std::move(again);
    return true;
  }

  Request request_;
};

Status fix_file(const std::string& path, const Settings& settings, const Console& console) {
  Request request = settings.request;
  request.path = path;
  request.wants_types = false;
  if (!request.language) request.language = language_of(path, settings.languages);
  if (const std::optional<Checked> failed =
          settings.projects ? settings.projects->complete(request) : std::nullopt) {
    console.error(render_text(failed->report, failed->workspace->sources));
    return status_of(failed->report);
  }
  const std::string original = read_file(path);
  Mending mending(std::move(request), original);
  const Status as_found = status_of(mending.checked.report);
  for (std::size_t round = 0; round < most_rounds && mending.advance();) ++round;

  if (mending.bytes != original && settings.applies) {
    replace_file(path, original, mending.bytes);
    for (const std::string& line : mending.log) console.out(line + "\n");
  } else if (original.find('\0') == std::string::npos) {
    console.out(unified_diff(path, original, mending.bytes));
  } else if (mending.bytes != original) {
    console.out(unified_diff(path, decode_text(original), decode_text(mending.bytes)));
    console.error(printable(path) + ": a patch cannot change a file in UTF-16 or UTF-32; use --apply\n");
  }
  const Report& left = mending.checked.report;
  console.error(render_text({left.file, {}, left.diagnostics, {}}, mending.checked.workspace->sources));
  return settings.applies ? status_of(left) : as_found;
}

}  // namespace

Status fix_command(const Settings& settings, const Console& console) {
  if (settings.applies && std::count(settings.paths.begin(), settings.paths.end(), "-") > 0) {
    console.error("cairn: --apply cannot write to standard input\n");
    return wrong_usage;
  }
  Status status = no_errors;
  std::set<std::filesystem::path> seen;
  for (const Input& input : expand_folders(settings)) {
    std::error_code error;
    const std::filesystem::path real = std::filesystem::canonical(input.path, error);
    if (!error && !seen.insert(real).second) continue;
    try {
      if (!input.fault.empty()) throw std::runtime_error(input.fault);
      status = std::max(status, fix_file(input.path, settings, console));
    } catch (const std::exception& fault) {
      console.error(printable(fmt::format("{}: error: cannot fix this: {}", input.path, fault.what())) +
                    "\n");
      status = wrong_usage;
    }
  }
  return status;
}

}  // namespace cairn::cli
