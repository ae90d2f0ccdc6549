#include <fmt/format.h>

#include <CLI/CLI.hpp>
#include <array>

#include "cairn/framework/text.hpp"
#include "cairn/frontends/constraint_files.hpp"
#include "flags.hpp"
#include "manual/usage.hpp"

namespace cairn::cli {
namespace {

/// Declares the flags of one command.
class Grammar {
 public:
  Grammar(CLI::App& command, Flags& flags, const Toolkit& toolkit)
      : command_(command), flags_(flags), toolkit_(toolkit) {}

  void check() {
    paths();
    jobs();
    fixes();
    list("--expect", flags_.expectations,
         "'name :: type': list only the changes that can give a name this type");
    command_
        .add_option("--changes", flags_.changes, "List the counter-factual changes of up to this many leaves")
        ->check(CLI::Range(1, 16));
    report();
    checking();
  }
  void fix() {
    paths();
    command_.add_flag("--apply", flags_.apply, "Write the fixes into the files");
    checking();
  }
  void why() {
    command_
        .add_option("PLACE", flags_.paths,
                    "FILE:LINE:COLUMN, or FILE:LINE:COLUMN-LINE:COLUMN for a larger expression")
        ->required()
        ->expected(1);
    command_.add_option("--focus", flags_.focus,
                        "A type with ! for the part to follow and ? for any other: '[!]', '? -> !'");
    command_.add_flag("--expected", flags_.expected, "Follow the type that the surroundings want");
    command_.add_flag("--derivation", flags_.derivation,
                      "Also unfold how local type inference derived the type");
    format({"text", "json"});
    checking();
  }
  void debug() {
    command_.add_option("FILE", flags_.paths, "The file to explore")->required()->expected(1);
    checking();
  }
  void compare() {
    command_.add_option("PATH", flags_.paths, "Files, folders and JSON Lines corpora")->required();
    list("--config", flags_.configurations,
         "Also run with these flags, as in 'NAME=--solver greedy --order top-down'");
    command_.add_flag("--no-defaults", flags_.no_defaults, "Run only the configurations given with --config");
    list("--labels", flags_.labels, "A JSON Lines file of labels and of other tools' answers")
        ->check(CLI::ExistingFile);
    command_.add_flag("--summary", flags_.summary, "Print only the figures, without the single cases");
    format({"text", "csv", "json", "html"});
    jobs();
    fixes();
    model();
    directives();
    source();
    choices();
    colour();
  }
  void configuration() {
    fixes();
    checking();
  }
  void solve() {
    command_.add_option("FILE", flags_.paths, "JSON or YAML files; - is standard input")->required();
    report();
    engine();
  }
  void constraints() {
    format({"text", "json"})->description("json writes a constraint file (default: text)");
    graph();
  }
  void graph() {
    command_.add_option("FILE", flags_.paths, "A file; - is standard input")->required()->expected(1);
    checking();
  }
  void check_directives() {
    CLI::App& check = *command_.require_subcommand(1)->add_subcommand(
        "check", "Check directive files, and run their examples");
    check.add_option("FILE", flags_.paths, "YAML files, or the names of packs")->required();
    check
        .add_option("--with", flags_.scope,
                    "The module in whose scope to read them (default: the one beside the file)")
        ->check(CLI::ExistingFile);
    Grammar inner(check, flags_, toolkit_);
    inner.format({"text", "json"});
    inner.source();
    inner.engine();
  }
  void lsp() {
    command_.add_flag("--stdio")->description("Changes nothing; some editors pass it");
    checking();
  }
  void completion() {
    command_.add_option("SHELL", flags_.paths, "The shell")
        ->required()
        ->expected(1)
        ->check(CLI::IsMember({"bash", "zsh", "fish"}));
  }
  void man() {}

 private:
  CLI::Option* list(const std::string& name, std::vector<std::string>& values, const std::string& help) {
    return command_.add_option(name, values, help)->allow_extra_args(false);
  }
  void paths() {
    command_.add_option("PATH", flags_.paths, "Files and folders; - is standard input")->required();
  }
  void jobs() {
    command_.add_option("-j,--jobs", flags_.jobs, "How many files to check at once (default: all cores)")
        ->check(CLI::Range(1, 1024));
  }
  void fixes() { command_.add_flag("--no-fixes", flags_.no_fixes, "Do not search for fixes"); }
  void model() {
    command_.add_option("--model", flags_.model, "A model file for `ranked`, in place of the built-in one");
  }
  void directives() {
    list("-d,--directives", flags_.directives, "Also use this directive file, or a pack such as beginner");
  }
  void colour() {
    command_.add_option("--color", flags_.colour, "When to use colour (default: auto)")
        ->check(CLI::IsMember({"auto", "always", "never"}));
  }
  CLI::Option* format(const std::vector<std::string>& formats) {
    return command_.add_option("--format", flags_.format, "The form of the report (default: text)")
        ->check(CLI::IsMember(formats));
  }
  void report() {
    command_.add_flag("--types", flags_.types, "Also print the inferred types");
    command_.add_flag("--slice", flags_.slice, "Mark a minimal set of places that conflict");
    command_.add_flag("--trace", flags_.trace, "Show what each heuristic did to the candidates");
    command_.add_flag("--features", flags_.features,
                      "Trace, with the features that `ranked` sees of each candidate");
    format({"text", "json", "sarif", "html"});
  }
  void checking() {
    directives();
    source();
    engine();
  }

  void engine() {
    std::vector<std::string> solvers;
    for (const auto& [name, maker] : toolkit_.solvers) solvers.push_back(name);
    command_.add_option("--solver", flags_.solver, "The solver (default: auto)")
        ->check(CLI::IsMember(solvers));
    command_.add_option("--order", flags_.order, "The order of the constraints (default: w)")
        ->check(CLI::IsMember(toolkit_.orders.names()));
    command_.add_flag("--reverse", flags_.reverse, "Walk from right to left");
    command_.add_flag("--spread", flags_.spread, "Move the constraint on each name to where it is used");
    command_
        .add_option("--heuristics", flags_.heuristics,
                    "What chooses the site to blame, with commas between (default: ranked)")
        ->type_name(fmt::format("TEXT:{{{}}}", fmt::join(toolkit_.heuristics.names(), ",")));
    model();
    choices();
    colour();
  }

  void choices() {
    list("-D,--define", flags_.defined,
         "Check only the configurations in which this name is defined; NAME=VALUE gives it a value");
    list("-U,--undefine", flags_.undefined,
         "Check only the configurations in which this name is not defined");
    list("--assume", flags_.assumptions,
         "Check only the configurations in which this holds, as in 'A && !B'");
  }

  void source() {
    std::vector<std::string> names;
    names.reserve(toolkit_.languages.size());
    for (const auto& language : toolkit_.languages) names.emplace_back(language->name());
    command_.add_option("--language", flags_.language, "The language, if the file's extension does not tell")
        ->check(CLI::IsMember(names));
    command_
        .add_option("--prelude", flags_.prelude,
                    "base agrees with GHC 9.0; teaching has plain numbers and lists (default: base)")
        ->check(CLI::IsMember({"base", "teaching"}));
    list("-I,--include", flags_.includes, "Also look for imports in this folder")
        ->check(CLI::ExistingDirectory);
    command_.add_flag("--no-built-in", flags_.no_built_in,
                      "Switch off the built-in siblings, repairs and searches for fixes");
  }

  CLI::App& command_;
  Flags& flags_;
  const Toolkit& toolkit_;
};

struct Command {
  std::string_view name;
  std::string_view summary;
  void (Grammar::*declare)();
  /// Null for one that needs more than the settings.
  Status (*run)(const Settings&, const Console&);
};

constexpr std::array<Command, 12> commands{{
    {"check", "Report the errors in files and folders", &Grammar::check, check_command},
    {"fix", "Print the best verified fixes as a diff", &Grammar::fix, fix_command},
    {"why", "Say where the type at a place comes from", &Grammar::why, why_command},
    {"debug", "Explore types and their origins in a console", &Grammar::debug, debug_command},
    {"compare", "Show where several solvers, orders and heuristics put the blame", &Grammar::compare,
     nullptr},
    {"solve", "Solve constraint files from any compiler, and report as check does", &Grammar::solve,
     check_command},
    {"constraints", "Print a file's constraint tree, or with --order its list", &Grammar::constraints,
     constraints_command},
    {"graph", "Print a file's type graph for Graphviz, with conflicts in red", &Grammar::graph,
     graph_command},
    {"directives", "Work with directive files", &Grammar::check_directives, check_directives_command},
    {"lsp", "Serve an editor on standard input and output", &Grammar::lsp, lsp_command},
    {"completion", "Print the script that completes commands in a shell", &Grammar::completion, nullptr},
    {"man", "Print the manual page", &Grammar::man, nullptr},
}};

Usage usage_of(const CLI::App& app) {
  Usage usage{app.get_name(), app.get_description(), {}, {}};
  for (const CLI::Option* option : app.get_options()) {
    Usage::Option& described = usage.options.emplace_back();
    for (const std::string& name : option->get_snames()) described.names.push_back("-" + name);
    for (const std::string& name : option->get_lnames()) described.names.push_back("--" + name);
    described.help = option->get_description();
    described.is_repeated = option->get_expected_max() > 1;
    const std::string type = option->get_type_name();
    if (const std::size_t open = type.find('{'); open != std::string::npos)
      described.choices = CLI::detail::split(type.substr(open + 1, type.rfind('}') - open - 1), ',');
    if (option->get_positional()) {
      described.value = option->get_name(true);
    } else if (option->get_expected_max() > 0) {
      described.value = type.starts_with("UINT") ? "N"
                        : type.ends_with("DIR")  ? "DIR"
                        : type.ends_with("FILE") ? "FILE"
                                                 : "VALUE";
    }
  }
  for (const CLI::App* inner : app.get_subcommands({})) usage.commands.push_back(usage_of(*inner));
  return usage;
}

/// Those of `--config`, after the default ones. Each starts from the command's own flags.
std::vector<Configuration> configurations_from(const Flags& flags, const Console& console,
                                               const Toolkit& toolkit) {
  std::vector<std::string> texts{"w=--solver greedy --order w",
                                 "m=--solver greedy --order m",
                                 "symmetric=--solver greedy --order symmetric",
                                 "helium=--solver typegraph --heuristics helium",
                                 "counterfactual=--solver counterfactual",
                                 "lazy=--solver lazy",
                                 "ranked=--heuristics ranked"};
  if (flags.no_defaults) texts.clear();
  texts.insert(texts.end(), flags.configurations.begin(), flags.configurations.end());
  std::vector<Configuration> configurations;
  for (const std::string& text : texts) {
    const std::size_t equals = text.starts_with('-') ? std::string::npos : text.find('=');
    const std::string name = text.substr(0, equals);
    const std::string typed = text.substr(equals + 1);
    try {
      if (std::ranges::count(configurations, name, &Configuration::name) > 0)
        throw std::invalid_argument("that name is taken");
      Flags own = flags;
      CLI::App app;
      app.set_help_flag();
      Grammar(app, own, toolkit).configuration();
      app.parse(typed);
      if (!own.heuristics.empty() && own.heuristics != "ranked" && own.model == flags.model)
        own.model.clear();
      configurations.push_back({name, typed, settings_from(own, console, toolkit)});
    } catch (const std::exception& error) {
      throw std::invalid_argument(fmt::format("--config '{}': {}", text, error.what()));
    }
  }
  return configurations;
}

Status dispatch(const Command& command, const CLI::App& app, const Flags& flags, const Console& console,
                const Toolkit& toolkit) {
  if (command.name == "man" || command.name == "completion") {
    console.out(command.name == "man" ? manual_page(usage_of(app))
                                      : completion_script(usage_of(app), flags.paths.front()));
    return no_errors;
  }
  Settings settings = settings_from(flags, console, toolkit);
  if (command.name == "compare")
    return compare_command(settings, configurations_from(flags, console, toolkit), console);
  if (command.name == "solve" || command.name == "constraints" || command.name == "graph")
    settings.request.wants_fixes = false;
  const bool asks_the_program =
      settings.format == Format::html || !settings.expectations.empty() || settings.most_changes > 1;
  if (command.run == check_command && !asks_the_program) settings.request.wants_program = false;
  if (command.name == "solve") {
    settings.request.language = constraint_file_language();
    settings.projects = nullptr;
  }
  return command.run(settings, console);
}

Status complain(const Console& console, std::string_view message) {
  console.error(fmt::format("cairn: {}\nRun `cairn --help` or `cairn COMMAND --help` for the usage.\n",
                            printable(message)));
  return wrong_usage;
}

}  // namespace

Status run(std::span<const std::string> arguments, const Console& console, const Toolkit& toolkit) {
  Flags flags;
  CLI::App app("Type inference with error messages that help.", "cairn");
  app.set_version_flag("--version", "cairn " CAIRN_VERSION);
  app.require_subcommand(0, 1);
  app.footer("Exit status: 0 no errors, 1 errors in the input, 2 wrong usage or an unreadable file.");
  const std::string first = arguments.empty() ? "" : arguments.front();
  const auto* named = std::ranges::find(commands, first, &Command::name);
  std::vector<std::string_view> names;
  for (const Command& command : commands) {
    names.push_back(command.name);
    // Declaring every command would be a good part of the time that a small file takes.
    if (named != commands.end() && named->run != nullptr && named != &command) continue;
    Grammar grammar(*app.add_subcommand(std::string(command.name), std::string(command.summary)), flags,
                    toolkit);
    (grammar.*command.declare)();
  }
  if (named == commands.end() && !first.empty() && !first.starts_with('-'))
    return complain(console,
                    fmt::format("`{}` is not a command; there are {}", first, fmt::join(names, ", ")));
  try {
    std::vector<std::string> reversed(arguments.rbegin(), arguments.rend());
    app.parse(reversed);
    if (named != commands.end()) return dispatch(*named, app, flags, console, toolkit);
    console.error(app.help());
    return wrong_usage;
  } catch (const CLI::CallForVersion& version) {
    console.out(fmt::format("{}\n", version.what()));
  } catch (const CLI::CallForHelp&) {
    console.out(app.help());
  } catch (const CLI::ParseError& error) {
    return complain(console, error.what());
  } catch (const std::invalid_argument& error) {
    return complain(console, error.what());
  }
  return no_errors;
}

}  // namespace cairn::cli
