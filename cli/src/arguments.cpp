#include <fmt/format.h>

#include <CLI/CLI.hpp>
#include <filesystem>
#include <thread>

#include "cairn/framework/errors.hpp"
#include "cairn/framework/text.hpp"
#include "cairn/frontends/constraint_files.hpp"
#include "cairn/heuristics/ranked.hpp"
#include "commands.hpp"

namespace cairn::cli {
namespace {

/// The flags as they were typed.
struct Flags {
  std::vector<std::string> paths;
  std::string language;
  std::string solver = "auto";
  std::string order;
  bool reverse = false;
  bool spread = false;
  std::string heuristics;
  std::string prelude;
  std::vector<std::string> directives;
  bool no_built_in = false;
  std::string scope;
  std::vector<std::string> includes;
  std::string format = "text";
  std::string colour = "auto";
  bool types = false;
  unsigned jobs = 0;
  bool trace = false;
  bool features = false;
  std::string model;
  bool no_fixes = false;
  bool apply = false;
  std::vector<std::string> expectations;
  unsigned changes = 1;
};

void add_engine_flags(CLI::App& command, Flags& flags, const Toolkit& toolkit) {
  std::vector<std::string> solvers;
  for (const auto& [name, maker] : toolkit.solvers) solvers.push_back(name);
  command.add_option("--solver", flags.solver, "The solver (default: auto)")->check(CLI::IsMember(solvers));
  command.add_option("--order", flags.order, "The order of the constraints (default: w)")
      ->check(CLI::IsMember(toolkit.orders.names()));
  command.add_flag("--reverse", flags.reverse, "Walk from right to left");
  command.add_flag("--spread", flags.spread, "Move the constraint on each name to where it is used");
  command.add_option("--heuristics", flags.heuristics,
                     fmt::format("What chooses the site to blame, with commas between: {} (default: ranked)",
                                 fmt::join(toolkit.heuristics.names(), ", ")));
  command.add_option("--model", flags.model, "A model file for `ranked`, in place of the built-in one");
  command.add_option("--color", flags.colour, "When to use colour (default: auto)")
      ->check(CLI::IsMember({"auto", "always", "never"}));
}

void add_source_flags(CLI::App& command, Flags& flags, const Toolkit& toolkit) {
  std::vector<std::string> names;
  names.reserve(toolkit.languages.size());
  for (const auto& language : toolkit.languages) names.emplace_back(language->name());
  command.add_option("--language", flags.language, "The language, if the file's extension does not tell")
      ->check(CLI::IsMember(names));
  command
      .add_option("--prelude", flags.prelude,
                  "base agrees with GHC 9.0; teaching has plain numbers and lists (default: base)")
      ->check(CLI::IsMember({"base", "teaching"}));
  command.add_option("-I,--include", flags.includes, "Also look for imports in this folder")
      ->allow_extra_args(false)
      ->check(CLI::ExistingDirectory);
  command.add_flag("--no-built-in", flags.no_built_in,
                   "Switch off the built-in siblings, repairs and searches for fixes");
}

/// `ranked` with the model and the tracing that the flags ask for; null if they ask for nothing.
std::shared_ptr<const Heuristic> own_ranker(const Flags& flags) {
  if (flags.model.empty() && !flags.features) return nullptr;
  if (!flags.heuristics.empty() && flags.heuristics != "ranked")
    throw CLI::ValidationError("--model and --features need --heuristics ranked");
  try {
    std::string model = flags.model.empty() ? "" : read_file(flags.model);
    if (model.empty() != flags.model.empty()) throw ModelError("it is empty");
    return ranked({std::move(model), flags.features});
  } catch (const std::runtime_error& error) {
    throw CLI::ValidationError(fmt::format("cannot use the model {}: {}", flags.model, error.what()));
  }
}

/// Makes the solver that the flags name, with any heuristics.
std::function<Engine(const std::string&)> engine_maker(const Flags& flags, const Toolkit& toolkit) {
  return [&toolkit, solver = flags.solver, ranker = own_ranker(flags)](const std::string& names) {
    std::shared_ptr<const Heuristic> heuristic;
    try {
      heuristic = ranker && names == "ranked" ? ranker : toolkit.heuristics[names];
    } catch (const MisuseError& error) {
      throw MisuseError(
          fmt::format("{}; there are {}", error.what(), fmt::join(toolkit.heuristics.names(), ", ")));
    }
    // The other solvers place errors by rules of their own, which are the point of choosing them.
    return Engine{{},
                  toolkit.solvers.at(solver)(heuristic),
                  solver == "auto" || solver == "typegraph" ? heuristic : nullptr};
  };
}

Settings settings_from(const Flags& flags, const Console& console, const Toolkit& toolkit) {
  Settings settings;
  settings.paths = flags.paths;
  settings.is_json = flags.format == "json";
  settings.use_colour = flags.colour == "always" || (flags.colour == "auto" && console.has_colour);
  settings.jobs = flags.jobs > 0 ? flags.jobs : std::max(1U, std::thread::hardware_concurrency());
  settings.has_order = !flags.order.empty() || flags.reverse || flags.spread;
  settings.request.wants_types = flags.types || settings.is_json;
  settings.request.wants_fixes = !flags.no_fixes;
  settings.applies = flags.apply;
  settings.expectations = flags.expectations;
  settings.most_changes = flags.changes;
  settings.languages = toolkit.languages;
  for (const auto& language : toolkit.languages) {
    if (language->name() == flags.language) settings.request.language = language;
  }
  CheckOptions& options = settings.request.options;
  const DirectiveOptions directives{flags.directives, !flags.no_built_in, false, engine_maker(flags, toolkit),
                                    !flags.heuristics.empty() || !flags.model.empty() || flags.features};
  options.engine = directives.engine_for(flags.heuristics.empty() ? "ranked" : flags.heuristics);
  options.engine.is_traced = flags.trace || flags.features;
  if (!flags.prelude.empty()) options.prelude = flags.prelude;
  options.includes = flags.includes;
  options.engine.order = toolkit.orders[flags.order.empty() ? "w" : flags.order];
  options.engine.order.reverse = options.engine.order.reverse != flags.reverse;
  options.engine.order.spread = options.engine.order.spread || flags.spread;
  settings.scope = flags.scope;
  settings.projects = std::make_shared<Projects>(directives, !flags.prelude.empty(), toolkit.languages);
  for (const std::string& entry : flags.directives) {
    if (std::error_code absent;
        !std::filesystem::is_regular_file(entry, absent) && !settings.projects->is_pack(entry))
      throw CLI::ValidationError(fmt::format("--directives: there is no file or pack `{}`", entry));
  }
  return settings;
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

  CLI::App* check = app.add_subcommand("check", "Report the errors in files and folders");
  check->add_option("PATH", flags.paths, "Files and folders; - is standard input")->required();
  check->add_option("-j,--jobs", flags.jobs, "How many files to check at once (default: all cores)")
      ->check(CLI::Range(1, 1024));

  check->add_flag("--no-fixes", flags.no_fixes, "Do not search for fixes");
  check
      ->add_option("--expect", flags.expectations,
                   "'name :: type': list only the changes that can give a name this type")
      ->allow_extra_args(false);
  check->add_option("--changes", flags.changes, "List the counter-factual changes of up to this many leaves")
      ->check(CLI::Range(1, 16));
  CLI::App* fix = app.add_subcommand("fix", "Print the best verified fixes as a diff");
  fix->add_option("PATH", flags.paths, "Files and folders; - is standard input")->required();
  fix->add_flag("--apply", flags.apply, "Write the fixes into the files");
  CLI::App* solve =
      app.add_subcommand("solve", "Solve constraint files from any compiler, and report as check does");
  solve->add_option("FILE", flags.paths, "JSON or YAML files; - is standard input")->required();
  CLI::App* constraints =
      app.add_subcommand("constraints", "Print a file's constraint tree, or with --order its list");
  CLI::App* graph =
      app.add_subcommand("graph", "Print a file's type graph for Graphviz, with conflicts in red");
  CLI::App* check_directives = app.add_subcommand("directives", "Work with directive files")
                                   ->require_subcommand(1)
                                   ->add_subcommand("check", "Check directive files, and run their examples");
  check_directives->add_option("FILE", flags.paths, "YAML files, or the names of packs")->required();
  check_directives
      ->add_option("--with", flags.scope,
                   "The module in whose scope to read them (default: the one beside the file)")
      ->check(CLI::ExistingFile);
  for (CLI::App* command : {check, fix, constraints, graph}) {
    command
        ->add_option("-d,--directives", flags.directives,
                     "Also use this directive file, or a pack such as beginner")
        ->allow_extra_args(false);
  }
  for (CLI::App* command : {constraints, graph}) {
    command->add_option("FILE", flags.paths, "A file; - is standard input")->required()->expected(1);
  }
  for (CLI::App* command : {check, solve}) {
    command->add_flag("--types", flags.types, "Also print the inferred types");
    command->add_flag("--trace", flags.trace, "Show what each heuristic did to the candidates");
    command->add_flag("--features", flags.features,
                      "Trace, with the features that `ranked` sees of each candidate");
  }
  for (CLI::App* command : {check, solve, constraints, check_directives}) {
    command
        ->add_option("--format", flags.format,
                     command == constraints ? "json writes a constraint file (default: text)"
                                            : "The form of the report (default: text)")
        ->check(CLI::IsMember({"text", "json"}));
  }
  for (CLI::App* command : {check, fix, constraints, graph, check_directives})
    add_source_flags(*command, flags, toolkit);
  for (CLI::App* command : {check, fix, solve, constraints, graph, check_directives})
    add_engine_flags(*command, flags, toolkit);

  Settings settings;
  try {
    std::vector<std::string> reversed(arguments.rbegin(), arguments.rend());
    app.parse(reversed);
    settings = settings_from(flags, console, toolkit);
  } catch (const CLI::CallForVersion& version) {
    console.out(fmt::format("{}\n", version.what()));
    return no_errors;
  } catch (const CLI::CallForHelp&) {
    console.out(app.help());
    return no_errors;
  } catch (const CLI::ParseError& error) {
    const bool lacks_command = app.get_subcommands().empty() && !arguments.front().starts_with('-');
    return complain(
        console,
        lacks_command
            ? fmt::format(
                  "`{}` is not a command; there are check, fix, solve, constraints, graph and directives",
                  arguments.front())
            : error.what());
  } catch (const MisuseError& error) {
    return complain(console, fmt::format("--heuristics: {}", error.what()));
  }
  if (*solve || *constraints || *graph) settings.request.wants_fixes = false;
  if (*solve) {
    settings.request.language = constraint_file_language();
    settings.projects = nullptr;
  }
  if (*check_directives) return check_directives_command(settings, console);
  if (*check || *solve) return check_command(settings, console);
  if (*fix) return fix_command(settings, console);
  if (*constraints) return constraints_command(settings, console);
  if (*graph) return graph_command(settings, console);
  console.error(app.help());
  return wrong_usage;
}

}  // namespace cairn::cli
