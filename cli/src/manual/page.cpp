#include <fmt/format.h>

#include <algorithm>
#include <map>

#include "manual/usage.hpp"

namespace cairn::cli {
namespace {

/// For the middle of a line, or a line of its own.
std::string roff(std::string_view text) {
  std::string out = "\\&";
  for (const char c : text) {
    out += c == '-'    ? "\\-"
           : c == '\\' ? "\\e"
           : c == '\'' ? "\\(aq"
           : c == '`'  ? "\\(ga"
                       : std::string(1, c);
  }
  return out;
}

std::string entry(const Usage::Option& option) {
  const std::string names = fmt::format("{}", fmt::join(option.names, ", "));
  return fmt::format(
      ".TP\n\\fB{}\\fR{}\\fI{}\\fR\n{}.{}{}\n", roff(names), names.empty() ? "" : " ", option.value,
      roff(option.help),
      option.choices.empty() ? "" : roff(fmt::format(" One of: {}.", fmt::join(option.choices, ", "))),
      option.is_repeated && !names.empty() ? " It may be repeated." : "");
}

class Page {
 public:
  void add(const Usage& command, const std::string& path) {
    for (const Usage& inner : command.commands) add(inner, path + " " + inner.name);
    if (!command.commands.empty()) return;
    std::string arguments;
    std::string described;
    std::vector<std::string> flags;
    for (const Usage::Option& option : command.options) {
      if (option.names.empty()) {
        arguments += fmt::format(" \\fI{}\\fR{}", option.value, option.is_repeated ? "..." : "");
        described += entry(option);
      } else if (option.names.back() == "--format") {
        described += entry(option);
      } else if (option.names.back() != "--help") {
        flags.push_back(option.names.back());
        options.emplace(option.names.back(), entry(option));
      }
    }
    synopsis +=
        fmt::format("\\fB{}\\fR{}{}\n.br\n", path, flags.empty() ? "" : " [\\fIOPTIONS\\fR]", arguments);
    commands += fmt::format(".SS {}\n{}.\n{}", path, roff(command.summary), described);
    if (!flags.empty())
      commands += fmt::format(".PP\n{}\n", roff(fmt::format("Options: {}.", fmt::join(flags, ", "))));
  }

  std::string synopsis;
  std::string commands;
  std::map<std::string, std::string> options;
};

constexpr std::string_view description =
    R"(Cairn checks the types of Haskell, OCaml and Scala programs, says which place to change, and offers
fixes that it has verified.
A file's extension gives its language, and a folder stands for the source files under it.
One bad file never stops the others.
)";

constexpr std::string_view closing = R"(.SH EXIT STATUS
.TP
.B 0
No errors.
.TP
.B 1
Errors in the input.
.TP
.B 2
Wrong usage, or a file that cannot be read.
.SH ENVIRONMENT
.TP
.B NO_COLOR
If it is not empty, \fB\-\-color auto\fR uses no colour.
.SH FILES
.TP
.I cairn.yaml
Defaults for the prelude, includes and directives of the files in and under its folder.
.TP
.IB Module .cairn.yaml
Directives for the module beside it, and for all that import that module.
.SH EXAMPLES
.EX
cairn check \-\-directives beginner Homework.hs
cairn check \-\-format html submissions > report.html
cairn why Homework.hs:12:8 \-\-focus \(aq[!]\(aq
.EE
.SH SEE ALSO
The manual in \fIshare/doc/cairn\fR, under the folder in which Cairn is installed.
)";

}  // namespace

std::string manual_page(const Usage& program) {
  Page page;
  page.add(program, program.name);
  std::string options;
  for (const auto& [name, text] : page.options) options += text;
  return fmt::format(
      ".TH CAIRN 1 \"\" \"cairn {}\" \"User Commands\"\n.nh\n.ad l\n.SH NAME\ncairn \\- type inference with "
      "error messages that help\n"
      ".SH SYNOPSIS\n{}.SH DESCRIPTION\n{}.SH COMMANDS\n{}.SH OPTIONS\n{}{}",
      CAIRN_VERSION, page.synopsis, description, page.commands, options, closing);
}

}  // namespace cairn::cli
