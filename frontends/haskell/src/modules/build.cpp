#include <fmt/format.h>

#include <algorithm>

#include "cairn/framework/errors.hpp"
#include "configurations/pass.hpp"
#include "declarations/declarations.hpp"
#include "modules/imports.hpp"
#include "modules/library.hpp"
#include "rules/infer.hpp"
#include "top_level.hpp"

namespace cairn::haskell {
namespace {

namespace fs = std::filesystem;

constexpr std::string_view interface_header = "-- cairn interface ";
constexpr std::string_view interface_version = "1";

std::string path_of(std::string_view module_name) {
  std::string path(module_name);
  std::replace(path.begin(), path.end(), '.', '/');
  return path;
}

/// The folder under which the module's own name leads to its file: `src` for `Geo.Point` in `src/Geo`.
fs::path root_of(const fs::path& folder, std::string_view module_name) {
  fs::path root = folder;
  for (auto levels = std::count(module_name.begin(), module_name.end(), '.'); levels > 0; --levels)
    root /= "..";
  return root.lexically_normal();
}

/// An interface without the header is taken for the current version.
bool has_known_version(Module& module, std::string_view text) {
  if (!text.starts_with(interface_header)) return true;
  std::string_view version = text.substr(interface_header.size());
  version = version.substr(0, version.find_first_of(" \n"));
  if (version == interface_version) return true;
  module.report(codes::unsupported,
                {module.file, 0, static_cast<std::uint32_t>(interface_header.size() + version.size())},
                fmt::format("this interface file has version {}, but this Cairn reads version {}", version,
                            interface_version));
  return false;
}

bool sees_class_extensions(const Module& module) {
  const ast::Extensions& own = module.syntax.extensions;
  return own.multi_param_type_classes || own.functional_dependencies || own.flexible_instances ||
         own.flexible_contexts || std::ranges::any_of(module.imported, &Module::sees_class_extensions);
}

}  // namespace

Diagnostic& Module::report_missing_extension(Span span, std::string_view what, std::string_view extension) {
  Diagnostic& missing =
      report(codes::invalid_declaration, span, fmt::format("{} needs the extension {}", what, extension));
  missing.hints.push_back(fmt::format("add `{{-# LANGUAGE {} #-}}` at the top of the file", extension));
  return missing;
}

Build::Build(const Language& own, Workspace& shared, CheckOptions chosen, Pass* survey)
    : language(own),
      workspace(shared),
      options(std::move(chosen)),
      builtins(make_builtins(shared)),
      pass(survey) {}

EntityId Build::add(Entity entity) {
  entities_.push_back(std::move(entity));
  return EntityId(entities_.size() - 1);
}

Module& Build::add_module(FileId file, Module::Origin origin) {
  const std::string& path = workspace.sources[file].path();
  const bool is_interface = path.ends_with(".hsi");
  Module& module = modules_.emplace_back(
      *this, file, origin == Module::Origin::source && is_interface ? Module::Origin::interface : origin);
  module.dialect = is_interface ? Dialect::interface : path.ends_with(".lhs") ? Dialect::literate : Dialect::plain;
  return module;
}

void Build::load_base() {
  const Module* base = library_module("Cairn.Base");
  if (base == nullptr) throw MisuseError("the built-in library has no module Cairn.Base");
  find_builtins(*base);
}

Build& Build::catalogue() {
  if (!catalogue_) {
    catalogue_workspace_ = std::make_unique<Workspace>();
    catalogue_ = std::make_unique<Build>(language, *catalogue_workspace_, options);
    catalogue_->load_base();
  }
  return *catalogue_;
}

Module& Build::check(FileId file) {
  const std::size_t bytes = std::min(workspace.sources[file].text().size(), limits::program_bytes);
  types().reserve(types().size() + 16384 + bytes * 11 / 10);
  arena.expressions.reserve(1024 + bytes / 4);
  arena.types.reserve(8192 + bytes / 16);
  load_base();
  entry_ = &add_module(file, Module::Origin::source);
  check_module(*entry_, "");
  return *entry_;
}

void Build::seek_advice(Module& module) {
  if (!options.advisor || module.origin == Module::Origin::library) return;
  std::vector<Advice*> imports;
  for (const Module* imported : module.imported) {
    if (imported->advice) imports.push_back(imported->advice.get());
  }
  module.advice =
      options.advisor->advise({language, workspace, options, module.file, module.name, &module == entry_,
                               std::make_unique<ModuleTopLevel>(module), std::move(imports)});
}

void Build::check_module(Module& module, std::string_view expected_name) {
  module.state = Module::State::broken;
  if (module.dialect == Dialect::interface &&
      !has_known_version(module, workspace.sources[module.file].text()))
    return;
  try {
    check_program_size(workspace.sources[module.file]);
  } catch (const LimitError& error) {
    module.report(codes::limit, {module.file, 0, 0}, error.what());
    return;
  }
  const std::optional<ast::Module> syntax = parse(module);
  if (!syntax) return;
  module.syntax = *syntax;
  module.name = syntax->name.text ? syntax->name.text : workspace.names.intern("Main");
  if (&module == entry_) {
    const fs::path folder = fs::path(workspace.sources[module.file].path()).parent_path();
    folders_ = {folder, root_of(folder, text(module.name))};
    folders_.insert(folders_.end(), options.includes.begin(), options.includes.end());
    sources_.emplace(text(module.name), &module);
  } else if (text(module.name) != expected_name) {
    module.report(codes::unknown_module, syntax->name.text ? syntax->name.span : Span{module.file, 0, 0},
                  fmt::format("this file is imported as `{}`, so it must start with `module {} where`",
                              expected_name, expected_name));
    return;
  }
  module.state = Module::State::checking;
  try {
    add_imports(module);
    module.sees_class_extensions = sees_class_extensions(module);
    const Plan* plan = pass != nullptr ? pass->plan(module.file) : nullptr;
    module.varies =
        plan != nullptr && (plan->has_shared() || std::ranges::any_of(module.imported, &Module::varies));
    declare(module);
    add_exports(module);
    seek_advice(module);
    decide_sharing(module);
    if (module.origin == Module::Origin::source) infer_module(module, &module == entry_);
    if (module.advice) {
      module.advice->finish(module.inference.problem.get(), module.inference.solution.get());
      std::ranges::copy(module.advice->diagnostics(), std::back_inserter(module.diagnostics));
    }
    module.state = Module::State::checked;
  } catch (const LimitError& error) {
    module.report(codes::limit, error.span.file ? error.span : Span{module.file, 0, 0}, error.what());
    module.state = Module::State::broken;
  }
  restore_hidden_instances();
  if (&module == entry_) return;
  module.inference = {};
  module.scope = {};
}

const Module* Build::library_module(std::string_view name) {
  if (const auto known = library_.find(name); known != library_.end()) return known->second;
  const std::string relative = fmt::format("/{}.hsi", path_of(name));
  for (const std::string& path : {options.prelude + relative, "base" + relative}) {
    for (const LibraryFile& file : library_files()) {
      if (file.path != path) continue;
      Module& module = add_module(workspace.sources.add("<library>/" + path, std::string(file.text)),
                                  Module::Origin::library);
      library_.emplace(name, &module);
      check_module(module, name);
      return &module;
    }
  }
  return nullptr;
}

std::vector<std::string> Build::library_module_names() {
  constexpr std::string_view folder = "base/";
  std::vector<std::string> names;
  for (const LibraryFile& file : library_files()) {
    if (!file.path.starts_with(folder) || file.path.starts_with("base/Cairn/")) continue;
    std::string& name =
        names.emplace_back(file.path.substr(folder.size(), file.path.rfind('.') - folder.size()));
    std::replace(name.begin(), name.end(), '/', '.');
  }
  return names;
}

std::optional<fs::path> Build::find_source(std::string_view name) const {
  for (const fs::path& folder : folders_) {
    for (const char* extension : {".hs", ".lhs", ".hsi"}) {
      fs::path path = folder / (path_of(name) + extension);
      std::error_code unreachable;
      if (fs::exists(path, unreachable)) return path.lexically_normal();
    }
  }
  return std::nullopt;
}

const Module* Build::load_source(Module& importer, const ast::Import& import, const fs::path& path) {
  const std::string_view name = text(import.module.text);
  FileId file;
  try {
    if (import_depth_ >= limits::import_depth)
      throw LimitError(fmt::format("imports are nested more than {} deep", limits::import_depth));
    file = workspace.sources.add(path.string(), options.read(path.string()));
  } catch (const UnreadableError& error) {
    importer.report(codes::unknown_module, import.module.span,
                    fmt::format("cannot read {}: {}", path.string(), error.what()));
    return nullptr;
  } catch (const LimitError& error) {
    importer.report(codes::limit, import.module.span, error.what());
    return nullptr;
  }
  Module& module = add_module(file, Module::Origin::source);
  sources_.emplace(name, &module);
  ++import_depth_;
  check_module(module, name);
  --import_depth_;
  return &module;
}

const Module* Build::import(Module& importer, const ast::Import& import) {
  const std::string_view name = text(import.module.text);
  const Module* found = nullptr;
  // The import of the Prelude that nobody wrote has no span, and never means a file.
  const bool may_be_source = importer.origin != Module::Origin::library && import.module.span.file;
  if (const auto known = sources_.find(name); may_be_source && known != sources_.end()) {
    found = known->second;
  } else if (const auto path = may_be_source ? find_source(name) : std::nullopt) {
    found = load_source(importer, import, *path);
  } else if (found = library_module(name); found == nullptr) {
    report_unknown(importer, import);
  }
  if (found != nullptr && found->state == Module::State::checking) {
    importer.report(codes::import_cycle, import.module.span,
                    found == &importer
                        ? fmt::format("`{}` imports itself", name)
                        : fmt::format("`{}` cannot be imported here, because it depends on `{}`", name,
                                      text(importer.name)));
  }
  return found != nullptr && found->state == Module::State::checked ? found : nullptr;
}

void Build::report_unknown(Module& importer, const ast::Import& import) {
  const std::string_view name = text(import.module.text);
  Diagnostic& unknown = importer.report(codes::unknown_module, import.module.span,
                                        fmt::format("cannot find the module `{}`", name));
  const std::vector<std::string> library = library_module_names();
  std::vector<std::string> near =
      near_names(name, std::vector<std::string_view>(library.begin(), library.end()));
  for (const std::string& known : library) {
    if (near.empty() && known.ends_with(fmt::format(".{}", name))) near.push_back(known);
  }
  if (!near.empty())
    unknown.hints.push_back(fmt::format("did you mean `{}`?", near.front()));
  else
    unknown.hints.push_back(
        fmt::format("it is not in Cairn's library, and there is no {}.hs beside the file or in a folder "
                    "given with --include",
                    path_of(name)));
}

std::vector<Diagnostic> Build::diagnostics(const Module* except) const {
  std::vector<Diagnostic> all;
  for (const Module& module : modules_) {
    if (&module != except) all.insert(all.end(), module.diagnostics.begin(), module.diagnostics.end());
  }
  put_in_source_order(all);
  return all;
}

}  // namespace cairn::haskell
