#include <fmt/format.h>

#include "manual/usage.hpp"

namespace cairn::cli {
namespace {

/// Calls `visit` with each command and the words that lead to it, the longest paths first.
template <typename Visit>
void for_each_command(const Usage& command, const std::vector<std::string>& path, const Visit& visit) {
  for (const Usage& inner : command.commands) {
    std::vector<std::string> longer = path;
    longer.push_back(inner.name);
    for_each_command(inner, longer, visit);
  }
  visit(command, path);
}

/// A word of any of the three shells.
std::string quoted(std::string_view text) {
  std::string word = "'";
  for (const char c : text) word += c == '\'' ? "'\\''" : std::string(1, c);
  return word + "'";
}

/// What may follow a command, other than flags and files.
std::vector<std::string> next_words(const Usage& command) {
  std::vector<std::string> words;
  words.reserve(command.commands.size());
  for (const Usage& inner : command.commands) words.push_back(inner.name);
  for (const Usage::Option& option : command.options) {
    if (option.names.empty()) words.insert(words.end(), option.choices.begin(), option.choices.end());
  }
  return words;
}

std::string case_label(const std::vector<std::string>& path) {
  return path.empty() ? "*" : fmt::format("\"{} \"*", fmt::join(path, " "));
}

std::string for_bash(const Usage& program) {
  std::string cases;
  for_each_command(program, {}, [&](const Usage& command, const std::vector<std::string>& path) {
    std::vector<std::string> flags;
    std::string values;
    for (const Usage::Option& option : command.options) {
      flags.insert(flags.end(), option.names.begin(), option.names.end());
      if (!option.names.empty() && !option.value.empty())
        values += fmt::format("        {}) words='{}' ;;\n", fmt::join(option.names, " | "),
                              fmt::join(option.choices, " "));
    }
    cases +=
        fmt::format("    {})\n      flags='{}' words='{}'\n      case $previous in\n{}      esac\n      ;;\n",
                    case_label(path), fmt::join(flags, " "), fmt::join(next_words(command), " "), values);
  });
  return fmt::format(R"sh(_cairn() {{
  local current=${{COMP_WORDS[COMP_CWORD]}} previous=${{COMP_WORDS[COMP_CWORD - 1]}} flags words
  [[ $previous == = ]] && previous=${{COMP_WORDS[COMP_CWORD - 2]}}
  [[ $current == = ]] && current=
  case "${{COMP_WORDS[*]:1:COMP_CWORD-1}} " in
{}  esac
  [[ $current == -* ]] && words=$flags
  mapfile -t COMPREPLY < <(compgen -W "$words" -- "$current")
}}
complete -o default -F _cairn cairn
)sh",
                     cases);
}

std::string for_zsh(const Usage& program) {
  std::string cases;
  for_each_command(program, {}, [&](const Usage& command, const std::vector<std::string>& path) {
    const auto action = [](const std::vector<std::string>& words) {
      return words.empty() ? "_files" : fmt::format("({})", fmt::join(words, " "));
    };
    cases += fmt::format("  {})\n    shift {} words\n    (( CURRENT -= {} ))\n    _arguments",
                         case_label(path), path.size(), path.size());
    for (const Usage::Option& option : command.options) {
      std::string help;
      for (const char c : option.help) help += c == '[' || c == ']' ? std::string{'\\', c} : std::string{c};
      for (const std::string& name : option.names) {
        const std::string value =
            option.value.empty() ? "" : fmt::format(":{}:{}", option.value, action(option.choices));
        cases += " \\\n      " +
                 quoted(fmt::format("{}{}[{}]{}", option.is_repeated ? "*" : "", name, help, value));
      }
    }
    cases += fmt::format(" \\\n      {}\n    ;;\n", quoted("*:argument:" + action(next_words(command))));
  });
  return fmt::format("#compdef cairn\ncase \"${{words[2,CURRENT-1]}} \" in\n{}esac\n", cases);
}

std::string for_fish(const Usage& program) {
  std::string script =
      "function __cairn_is\n  set -l words (commandline -opc)\n  string match -qr -- \"^$argv[1]\" "
      "\"$words[2..] \"\nend\n";
  for_each_command(program, {}, [&](const Usage& command, const std::vector<std::string>& path) {
    const std::string start = fmt::format("complete -c cairn -n \"__cairn_is '{} {}'\"", fmt::join(path, " "),
                                          command.commands.empty() ? "" : "\\$");
    for (const Usage& inner : command.commands)
      script += fmt::format("{} -f -a {} -d {}\n", start, inner.name, quoted(inner.summary));
    for (const Usage::Option& option : command.options) {
      if (option.names.empty() && option.choices.empty()) continue;
      script += start;
      for (const std::string& name : option.names)
        script += name.starts_with("--") ? " -l " + name.substr(2) : " -s " + name.substr(1);
      if (!option.names.empty() && !option.value.empty()) script += " -r";
      if (!option.choices.empty()) script += fmt::format(" -f -a '{}'", fmt::join(option.choices, " "));
      script += fmt::format(" -d {}\n", quoted(option.help));
    }
  });
  return script;
}

}  // namespace

std::string completion_script(const Usage& program, std::string_view shell) {
  return shell == "bash" ? for_bash(program) : shell == "zsh" ? for_zsh(program) : for_fish(program);
}

}  // namespace cairn::cli
