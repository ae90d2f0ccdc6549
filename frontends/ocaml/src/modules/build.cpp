#include "modules/build.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <filesystem>

#include "cairn/framework/errors.hpp"
#include "declarations/signatures.hpp"
#include "rules/infer.hpp"
#include "top_level.hpp"

namespace cairn::ocaml {
namespace {

namespace fs = std::filesystem;

/// Named signatures inside each other can double the number of declarations at each step.
constexpr std::size_t most_entities = 4'000'000;

bool is_present(const fs::path& path) {
  std::error_code unreachable;
  return fs::exists(path, unreachable);
}

Goal goal_of(std::string_view path) {
  return path.ends_with(".mli") ? Goal::interface : Goal::implementation;
}

}  // namespace

Build::Build(const Language& own, Workspace& shared, CheckOptions chosen)
    : language(own), workspace(shared), options(std::move(chosen)), vocabulary(shared.names) {
  broken_.state = Module::State::broken;
}

void Build::count_entity() {
  if (++entity_count_ > most_entities)
    throw LimitError(fmt::format("this program declares more than {} names", most_entities));
}

void Build::load_stdlib() {
  predefined = predefine(*this, built_in_);
  const Meaning stdlib_module = *library_module(workspace.names.intern("Stdlib"));
  const NameId former_name = workspace.names.intern("Pervasives");
  units_.front().module.add(former_name, stdlib_module);
  units_.front().context.environment.add(former_name, stdlib_module);
  predefined.format =
      std::get<TypeDeclaration*>(*stdlib().find(Space::type, workspace.names.intern("format6")))->constant;
}

Unit& Build::add_unit(FileId file, NameId name) {
  Unit& unit = units_.emplace_back(*this, file, units_.empty() ? built_in_ : prelude());
  unit.context.unit = name;
  return unit;
}

Unit& Build::check(FileId file) {
  const SourceFile& source = workspace.sources[file];
  types().reserve(types().size() + 8192 + std::min(source.text().size(), limits::program_bytes) * 5 / 9);
  load_stdlib();
  folders_ = {fs::path(source.path()).parent_path().string()};
  folders_.insert(folders_.end(), options.includes.begin(), options.includes.end());
  Unit& unit = add_unit(file, workspace.names.intern(module_name_of(source.path())));
  entry_ = &unit;
  sources_[unit.context.unit] = {&unit, &broken_};
  if (source.path().ends_with(".ml")) attach_interface(unit);
  check_unit(unit, goal_of(source.path()));
  return unit;
}

void Build::attach_interface(Unit& implementation) {
  const std::string path = workspace.sources[implementation.file].path() + "i";
  if (!is_present(path)) return;
  Unit* interface =
      read_unit(path, implementation.context.unit, implementation.context, {implementation.file, 0, 0});
  if (interface == nullptr) return;
  check_unit(*interface, Goal::interface);
  if (interface->diagnostics.empty()) implementation.interface = interface;
}

void Build::seek_advice(Unit& unit) {
  const bool is_entry = import_depth_ == 0;
  // The interface beside the checked file has the same directives as that file.
  const bool is_attached = is_entry && &unit != entry_;
  if (!options.advisor || is_attached) return;
  std::vector<Advice*> imports;
  for (const Unit* imported : unit.imported) {
    if (imported->advice && imported->state == Unit::State::checked)
      imports.push_back(imported->advice.get());
  }
  unit.advice = options.advisor->advise({language, workspace, options, unit.file, unit.context.unit, is_entry,
                                         std::make_unique<UnitTopLevel>(unit), std::move(imports)});
}

void Build::check_unit(Unit& unit, Goal goal) {
  open_units_.push_back(&unit);
  bool is_complete = false;
  try {
    check_program_size(workspace.sources[unit.file]);
    if (goal == Goal::implementation) {
      is_complete = infer_unit(unit);
    } else if (unit.tree = parse({workspace.sources, vocabulary, unit.diagnostics}, unit.file, goal);
               unit.tree) {
      declare_items(unit.context, Syntax(*unit.tree), unit.module);
      if (goal == Goal::interface) seek_advice(unit);
      is_complete = true;
    }
    if (unit.advice) {
      unit.advice->finish(unit.inference.problem.get(), unit.inference.solution.get());
      std::ranges::copy(unit.advice->diagnostics(), std::back_inserter(unit.diagnostics));
    }
  } catch (const LimitError& error) {
    unit.context.report(codes::limit, error.span.file ? error.span : Span{unit.file, 0, 0}, error.what());
    is_complete = false;
  }
  if (!is_complete) unit.inference = {};
  unit.state = is_complete ? Unit::State::checked : Unit::State::broken;
  if (!is_complete) unit.module = broken_;
  open_units_.pop_back();
}

const Meaning* Build::library_module(NameId name) {
  const auto [entry, is_new] = library_.try_emplace(name);
  Found& found = entry->second;
  const std::string_view spelling = workspace.names[name];
  if (const auto text = is_new ? library_interface(spelling) : std::nullopt) {
    Unit& unit =
        add_unit(workspace.sources.add(fmt::format("<library>/{}.mli", spelling), std::string(*text)), {});
    if (spelling != "Stdlib") unit.context.path = fmt::format("{}.", spelling);
    found = {&unit, &unit.module};
    check_unit(unit, Goal::library);
  }
  return found.meaning ? &*found.meaning : nullptr;
}

std::string Build::find_source(std::string_view module) const {
  std::string lower(module);
  lower[0] = static_cast<char>(lower[0] - 'A' + 'a');
  for (const std::string& folder : folders_) {
    for (const char* extension : {".mli", ".ml"}) {
      for (const std::string_view stem : {std::string_view(lower), module}) {
        const fs::path path = fs::path(folder) / std::string(stem).append(extension);
        if (is_present(path)) return path.lexically_normal().string();
      }
    }
  }
  return "";
}

Unit* Build::read_unit(const std::string& path, NameId name, Context& user, Span use) {
  try {
    if (import_depth_ >= limits::import_depth)
      throw LimitError(fmt::format("files refer to each other more than {} deep", limits::import_depth));
    return &add_unit(workspace.sources.add(path, options.read(path)), name);
  } catch (const UnreadableError& error) {
    user.report(codes::unknown_module, use, fmt::format("cannot read {}: {}", path, error.what()));
  } catch (const LimitError& error) {
    user.report(codes::limit, use, error.what());
  }
  return nullptr;
}

const Meaning* Build::source_module(Context& user, Syntax name) {
  if (name.name() == user.unit) return nullptr;
  const auto [entry, is_new] = sources_.try_emplace(name.name());
  Found& found = entry->second;
  const std::string_view spelling = workspace.names[name.name()];
  if (const std::string path = is_new ? find_source(spelling) : ""; !path.empty()) {
    Unit* unit = read_unit(path, name.name(), user, name.span());
    found = {unit, &broken_};
    if (unit == nullptr) return &*found.meaning;
    unit->context.path = fmt::format("{}.", spelling);
    ++import_depth_;
    check_unit(*unit, goal_of(path));
    --import_depth_;
    if (unit->inference.solution) export_values(*unit);
    found.meaning = &unit->module;
  } else if (found.unit != nullptr && found.meaning == Meaning(&broken_)) {
    user.report(codes::import_cycle, name.span(),
                fmt::format("`{}` cannot be used here, because it depends on `{}`", spelling,
                            workspace.names[user.unit]));
  }
  if (found.unit != nullptr && !open_units_.empty() &&
      std::ranges::count(open_units_.back()->imported, found.unit) == 0)
    open_units_.back()->imported.push_back(found.unit);
  return found.meaning ? &*found.meaning : nullptr;
}

Span Build::place_of(TypeId constant) const {
  const auto& declarations = std::get<std::deque<TypeDeclaration>>(entities_);
  const auto found =
      std::find_if(declarations.begin(), declarations.end(),
                   [&](const TypeDeclaration& declaration) { return declaration.constant == constant; });
  return found != declarations.end() && found->written ? found->written.span() : Span();
}

std::vector<Diagnostic> Build::diagnostics() const {
  std::vector<Diagnostic> all;
  for (const Unit& unit : units_) all.insert(all.end(), unit.diagnostics.begin(), unit.diagnostics.end());
  put_in_source_order(all);
  return all;
}

bool Build::has_diagnostics_outside(const Unit& unit) const {
  return std::any_of(units_.begin(), units_.end(),
                     [&](const Unit& other) { return &other != &unit && !other.diagnostics.empty(); });
}

}  // namespace cairn::ocaml
