#include <fmt/core.h>

#include <algorithm>
#include <array>
#include <charconv>

#include "cairn/framework/text.hpp"
#include "debug/debugger.hpp"
#include "debug/line_reader.hpp"

namespace cairn::cli {
namespace {

struct Verb {
  std::string_view name;
  std::string_view operand;
  std::string_view help;
  /// Null for one that the console does itself.
  std::string (Debugger::*run)(std::string_view);
};

/// A prefix stands for the first that has it.
constexpr std::array<Verb, 18> verbs{{
    {"show", "[PLACE]", "the type at LINE:COLUMN or of an expression as it is written, or the present step",
     &Debugger::show},
    {"focus", "[PATTERN]", "follow one part of the type, as in [!] or ? -> !", &Debugger::focus},
    {"explore", "[N]", "take step N towards an origin; a number alone does the same", &Debugger::explore},
    {"back", "", "return to the step before", &Debugger::back},
    {"why", "", "all origins from here, with the steps between", &Debugger::why},
    {"expected", "", "follow the type that the surroundings want", &Debugger::expected},
    {"apply", "[N]", "write fix N into the file, and check it again", &Debugger::apply},
    {"actual", "", "follow the type that the place has", &Debugger::actual},
    {"next", "", "go to the next suspect", &Debugger::next},
    {"slice", "", "a minimal set of places that conflict", &Debugger::slice},
    {"derive", "[LEVELS]", "unfold how local type inference derived the type here", &Debugger::derive},
    {"intend", "[NAME ::] TYPE", "say which type you meant here, or for a top-level name", &Debugger::intend},
    {"fixes", "", "list the verified fixes", &Debugger::fixes},
    {"errors", "", "list the errors", &Debugger::errors},
    {"reload", "", "read the file again", &Debugger::reload},
    {"help", "", "this list", nullptr},
    {"history", "", "the commands so far; !N repeats one, and !! the last", nullptr},
    {"quit", "", "leave", nullptr},
}};

std::string_view trimmed(std::string_view text) {
  text.remove_prefix(std::min(text.size(), text.find_first_not_of(" \t")));
  return text.substr(0, text.find_last_not_of(" \t") + 1);
}

class Session {
 public:
  explicit Session(const Settings& settings) : debugger(settings) {}

  /// Nothing if the line ends the session.
  std::optional<std::string> run(std::string line) {
    if (line.starts_with('!')) line = recalled(line);
    history_.push_back(line);
    if (line.find_first_not_of("0123456789") == std::string::npos) return debugger.explore(line);
    const std::string word = line.substr(0, line.find_first_of(" \t"));
    const auto* verb =
        std::ranges::find_if(verbs, [&](const Verb& each) { return each.name.starts_with(word); });
    if (word == "exit" || (verb != verbs.end() && verb->name == "quit")) return std::nullopt;
    if (verb == verbs.end())
      throw std::invalid_argument(fmt::format("`{}` is not a command; `help` lists them", word));
    if (verb->run != nullptr)
      return (debugger.*verb->run)(trimmed(std::string_view(line).substr(word.size())));
    std::string out;
    if (verb->name == "help") {
      for (const Verb& each : verbs)
        out += fmt::format("  {:<22}{}\n", fmt::format("{} {}", each.name, each.operand), each.help);
    } else {
      for (std::size_t i = 0; i < history_.size(); ++i)
        out += fmt::format("{:>4}  {}\n", i + 1, printable(history_[i]));
    }
    return out;
  }

  Debugger debugger;

 private:
  std::string recalled(const std::string& line) const {
    std::size_t number = line == "!!" ? history_.size() : 0;
    std::from_chars(line.data() + 1, line.data() + line.size(), number);
    if (number == 0 || number > history_.size())
      throw std::invalid_argument(fmt::format("the history has no `{}`", line));
    return history_[number - 1];
  }

  std::vector<std::string> history_;
};

}  // namespace

Status debug_command(const Settings& settings, const Console& console) {
  if (settings.paths.front() == "-")
    throw std::invalid_argument("standard input is for the commands, so debug needs a file");
  Session session(settings);
  try {
    console.out(session.debugger.reload(""));
  } catch (const std::runtime_error& error) {
    console.error(
        printable(fmt::format("{}: error: cannot read this file: {}", settings.paths.front(), error.what())) +
        "\n");
    return wrong_usage;
  }
  if (session.debugger.status() == wrong_usage) return wrong_usage;
  if (console.is_interactive) console.out("\nType `help` for the commands.\n");
  LineReader reader(console);
  while (const std::optional<std::string> line = reader.next()) {
    try {
      const std::string command(trimmed(decode_text(*line)));
      if (command.empty() || command.starts_with('#')) continue;
      if (!console.is_interactive) console.out(fmt::format("\n{}{}\n", prompt, printable(command)));
      const std::optional<std::string> answer = session.run(command);
      if (!answer) break;
      console.out(*answer);
    } catch (const std::exception& error) {
      console.out(printable(error.what()) + "\n");
    }
  }
  return session.debugger.status();
}

}  // namespace cairn::cli
