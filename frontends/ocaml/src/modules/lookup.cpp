#include <fmt/core.h>

#include <array>

#include "modules/build.hpp"

namespace cairn::ocaml {
namespace {

constexpr std::array<std::string_view, space_count> nouns = {"value", "type",   "constructor",
                                                             "field", "module", "module type"};

/// Past this many diagnostics, searching the scope for each would take quadratic time.
constexpr std::size_t most_suggestions = 200;

const Meaning* find_in(Context& context, const Module& module, Space space, NameId name) {
  const Meaning* found = module.find(space, name);
  const bool may_be_library =
      found == nullptr && space == Space::module && &module == &context.build.stdlib();
  return may_be_library ? context.build.library_module(name) : found;
}

const Meaning* find_module(Context& context, Syntax name) {
  Build& build = context.build;
  const Meaning* found = context.environment.find(Space::module, name.name());
  if (!context.unit) return found != nullptr ? found : build.library_module(name.name());
  if (found != nullptr && found != build.prelude().find(Space::module, name.name())) return found;
  if (const Meaning* source = build.source_module(context, name)) return source;
  return found != nullptr ? found : build.library_module(name.name());
}

void suggest_qualifier(Context& context, Diagnostic& unknown, Space space, NameId name) {
  const auto suggest = [&](NameId module_name, const Meaning* module) {
    if (!unknown.hints.empty() || module == nullptr ||
        std::get<const Module*>(*module)->find(space, name) == nullptr)
      return;
    unknown.hints.push_back(
        fmt::format("did you mean `{}.{}`?", context.text(module_name), context.text(name)));
  };
  for (const NameId module : context.environment.names(Space::module)) {
    if (context.build.prelude().find(Space::module, module) == nullptr)
      suggest(module, context.environment.find(Space::module, module));
  }
  if (space != Space::value) return;
  for (const std::string_view common : {"List", "String", "Printf"}) {
    const NameId module = context.build.workspace.names.intern(common);
    if (unknown.hints.empty()) suggest(module, context.build.library_module(module));
  }
}

void report_unknown(Context& context, Space space, Syntax name, const Module* within, NameId within_name) {
  const std::string_view noun = nouns[static_cast<std::size_t>(space)];
  const std::string_view written = context.text(name.name());
  const bool is_file = space == Space::module && within == nullptr;
  Diagnostic unknown(is_file             ? codes::unknown_module
                     : within != nullptr ? codes::not_exported
                                         : codes::unknown_name,
                     name.span(),
                     within != nullptr ? fmt::format("the module `{}` has no {} `{}`",
                                                     context.text(within_name), noun, written)
                     : is_file         ? fmt::format("cannot find the module `{}`", written)
                                       : fmt::format("the {} `{}` is not defined", noun, written));
  if (context.diagnostics.size() < most_suggestions) {
    std::vector<std::string_view> known;
    if (within != nullptr) {
      for (const Named& member : within->contents()) {
        if (space_of(member.meaning) == space) known.push_back(context.text(member.name));
      }
    } else {
      for (const NameId other : context.environment.names(space)) known.push_back(context.text(other));
      suggest_qualifier(context, unknown, space, name.name());
    }
    const std::vector<std::string> library = is_file ? library_module_names() : std::vector<std::string>();
    known.insert(known.end(), library.begin(), library.end());
    if (const std::vector<std::string> near = near_names(written, known);
        !near.empty() && unknown.hints.empty())
      unknown.hints.push_back(fmt::format("did you mean `{}`?", near.front()));
  }
  if (is_file && unknown.hints.empty())
    unknown.hints.emplace_back(
        "it is not in Cairn's library, nor a file beside this one or in a folder given with --include");
  context.diagnostics.push_back(std::move(unknown));
}

/// One step of a path: `name` in `within`, or in scope if that is null.
const Meaning* step(Context& context, Space space, Syntax name, const Module* within, NameId within_name) {
  const Meaning* found = within != nullptr        ? find_in(context, *within, space, name.name())
                         : space == Space::module ? find_module(context, name)
                                                  : context.environment.find(space, name.name());
  if (found == nullptr) {
    const bool may_be_in_unknown_module =
        within == nullptr &&
        context.environment.find(Space::module, context.build.predefined.unknown_contents) != nullptr;
    if (!may_be_in_unknown_module) report_unknown(context, space, name, within, within_name);
    return nullptr;
  }
  const auto* module = std::get_if<const Module*>(found);
  if (module == nullptr || (*module)->state == Module::State::known) return found;
  if ((*module)->state == Module::State::unsupported) {
    context.report(codes::unsupported, name.span(),
                   fmt::format("the library's module `{}` is not supported", context.text(name.name())));
  }
  return nullptr;
}

}  // namespace

std::string counted(std::size_t count, std::string_view noun) {
  return count == 0 ? fmt::format("no {}s", noun)
                    : fmt::format("{} {}{}", count, noun, count == 1 ? "" : "s");
}

std::string_view Context::text(NameId name) const { return build.workspace.names[name]; }

std::optional<Meaning> Context::resolve(Space space, Syntax name) {
  const Module* within = nullptr;
  NameId within_name;
  for (const Syntax qualifier : name) {
    const Meaning* found = step(*this, Space::module, qualifier, within, within_name);
    if (found == nullptr) return std::nullopt;
    within = std::get<const Module*>(*found);
    within_name = qualifier.name();
  }
  const Meaning* found = step(*this, space, name, within, within_name);
  return found == nullptr ? std::nullopt : std::optional(*found);
}

const Module* Context::module(Syntax name) {
  const auto* found = resolve<const Module>(name);
  return found != nullptr ? found : &build.broken_module();
}

void Context::open(const Module& opened) {
  if (opened.state != Module::State::known) environment.add(build.predefined.unknown_contents, &opened);
  for (const Named& member : opened.contents()) environment.add(member.name, member.meaning);
}

}  // namespace cairn::ocaml
