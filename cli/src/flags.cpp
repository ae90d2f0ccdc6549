#include "flags.hpp"

#include <fmt/format.h>

#include <filesystem>
#include <thread>

#include "cairn/framework/errors.hpp"
#include "cairn/framework/variation.hpp"
#include "cairn/heuristics/ranked.hpp"

namespace cairn::cli {
namespace {

/// `ranked` with the model and the tracing that the flags ask for; null if they ask for nothing.
std::shared_ptr<const Heuristic> own_ranker(const Flags& flags) {
  if (flags.model.empty() && !flags.features) return nullptr;
  if (!flags.heuristics.empty() && flags.heuristics != "ranked")
    throw std::invalid_argument("--model and --features need --heuristics ranked");
  try {
    std::string model = flags.model.empty() ? "" : read_file(flags.model);
    if (model.empty() != flags.model.empty()) throw ModelError("it is empty");
    return ranked({std::move(model), flags.features});
  } catch (const std::runtime_error& error) {
    throw std::invalid_argument(fmt::format("cannot use the model {}: {}", flags.model, error.what()));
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
                  solver == "auto" || solver == "variational" || solver == "typegraph" ? heuristic : nullptr};
  };
}

Configurations configurations_from(const Flags& flags) {
  Configurations found{{}, flags.assumptions};
  if (flags.defined.empty() && flags.undefined.empty() && flags.assumptions.empty()) return found;
  Conditions conditions;
  const auto fix = [&](const std::string& text, std::optional<std::string> value) {
    const Condition condition = read_condition(text, conditions);
    const std::vector<std::string> names = conditions.dimensions_of(condition);
    if (names.size() != 1 || condition != conditions.dimension(names[0]))
      throw std::invalid_argument(fmt::format("-D and -U take one name or comparison, not `{}`", text));
    if (found.macros.contains(names[0]) && found.macros[names[0]].has_value() != value.has_value())
      throw std::invalid_argument(fmt::format("`{}` is given with both -D and -U", names[0]));
    found.macros[names[0]] = std::move(value);
  };
  try {
    for (const std::string& text : flags.defined) {
      const std::size_t equals = text.find_first_of("=<>!");
      const bool has_value = equals != std::string::npos && text[equals] == '=' && text[equals + 1] != '=';
      fix(text.substr(0, has_value ? equals : text.size()), has_value ? text.substr(equals + 1) : "1");
    }
    for (const std::string& text : flags.undefined) fix(text, std::nullopt);
    if (!read_assumptions(found, conditions))
      throw std::invalid_argument("no configuration is left by --assume, -D and -U");
  } catch (const ConditionError& error) {
    throw std::invalid_argument(fmt::format("-D, -U or --assume: {}", error.what()));
  }
  return found;
}

Format format_named(const std::string& name) {
  return name == "json"    ? Format::json
         : name == "sarif" ? Format::sarif
         : name == "html"  ? Format::html
         : name == "csv"   ? Format::csv
                           : Format::text;
}

}  // namespace

Settings settings_from(const Flags& flags, const Console& console, const Toolkit& toolkit) {
  Settings settings;
  settings.paths = flags.paths;
  settings.format = format_named(flags.format);
  settings.use_colour = flags.colour == "always" || (flags.colour == "auto" && console.has_colour);
  settings.jobs = flags.jobs > 0 ? flags.jobs : std::max(1U, std::thread::hardware_concurrency());
  settings.has_order = !flags.order.empty() || flags.reverse || flags.spread;
  settings.request.wants_types = flags.types || settings.format == Format::json;
  settings.request.wants_fixes = !flags.no_fixes;
  settings.wants_slices = flags.slice;
  settings.focus = flags.focus;
  settings.side = flags.expected ? Side::expected : Side::actual;
  settings.wants_derivation = flags.derivation;
  settings.labels = flags.labels;
  settings.wants_summary = flags.summary;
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
  try {
    options.engine = directives.engine_for(flags.heuristics.empty() ? "ranked" : flags.heuristics);
  } catch (const MisuseError& error) {
    throw std::invalid_argument(fmt::format("--heuristics: {}", error.what()));
  }
  options.engine.is_traced = flags.trace || flags.features;
  if (!flags.prelude.empty()) options.prelude = flags.prelude;
  options.includes = flags.includes;
  options.configurations = configurations_from(flags);
  options.engine.order = toolkit.orders[flags.order.empty() ? "w" : flags.order];
  options.engine.order.reverse = options.engine.order.reverse != flags.reverse;
  options.engine.order.spread = options.engine.order.spread || flags.spread;
  settings.scope = flags.scope;
  settings.projects = std::make_shared<Projects>(directives, !flags.prelude.empty(), toolkit.languages);
  for (const std::string& entry : flags.directives) {
    if (std::error_code absent;
        !std::filesystem::is_regular_file(entry, absent) && !settings.projects->is_pack(entry))
      throw std::invalid_argument(fmt::format("--directives: there is no file or pack `{}`", entry));
  }
  return settings;
}

}  // namespace cairn::cli
