#include "top_level.hpp"

#include "cairn/framework/errors.hpp"
#include "declarations/kinds.hpp"
#include "declarations/type_reader.hpp"
#include "modules/imports.hpp"
#include "modules/lookup.hpp"
#include "rules/infer.hpp"

namespace cairn::haskell {
namespace {

/// A type, or a class with its arguments.
TypeId read_part(Module& module, TypeReader& reader, ast::TypeExprId written) {
  Build& build = module.build;
  const ast::TypeExpr& whole = build.type_expression(written);
  const bool is_applied = whole.form == ast::TypeExpr::Form::application;
  const ast::TypeExpr& head = is_applied ? build.type_expression(whole.parts[0]) : whole;
  const EntityId named = head.form == ast::TypeExpr::Form::constructor
                             ? find(module, head.name, Expected::type_or_class)
                             : EntityId();
  if (!named || build[named].kind != Entity::Kind::type_class) return reader.type(written);
  const std::size_t given = is_applied ? whole.parts.size() - 1 : 0;
  if (given != 0 && given != build[named].arity) {
    module.report(codes::kind_mismatch, whole.span,
                  "the class `" + spelling(build, head.name) + "` is given the wrong number of types");
  }
  TypeId predicate = build[named].constant;
  for (std::size_t i = 1; i <= given; ++i)
    predicate = build.types().apply(predicate, reader.type(whole.parts[i]));
  return predicate;
}

}  // namespace

/// Runs `parse` on `text`, and moves what it reports from the module to `problems`.
template <typename Result, typename Parse>
std::optional<Result> ModuleTopLevel::read(std::string_view text, std::vector<Diagnostic>& problems,
                                           const Parse& parse) {
  if (module_.state == Module::State::broken)
    throw MisuseError("a file that could not be checked has no scope to read text in");
  const FileId file = build_.workspace.sources.add("<text>", std::string(text));
  std::vector<Diagnostic> kept = std::exchange(module_.diagnostics, {});
  std::optional<Result> result;
  try {
    result =
        parse({build_.workspace.sources, build_.workspace.names, build_.arena, module_.diagnostics}, file);
  } catch (const LimitError& error) {
    module_.report(codes::limit, {file, 0, 0}, error.what());
  }
  const std::vector<Diagnostic> reported = std::exchange(module_.diagnostics, std::move(kept));
  problems.insert(problems.end(), reported.begin(), reported.end());
  if (!reported.empty()) result.reset();
  return result;
}

std::optional<SchemeId> ModuleTopLevel::parse_type(std::string_view text, std::vector<Diagnostic>& problems) {
  return read<SchemeId>(
      text, problems, [&](const ParseContext& context, FileId file) -> std::optional<SchemeId> {
        const std::optional<ast::QualifiedType> written = haskell::parse_type(context, file);
        if (!written) return std::nullopt;
        const SchemeId scheme =
            TypeReader(module_, check_kinds(module_, *written).within(written->span)).scheme(*written);
        return scheme == build_.types().error_scheme() ? std::nullopt : std::optional(scheme);
      });
}

std::optional<SchemeId> ModuleTopLevel::parse_type_part(std::string_view text,
                                                        std::vector<Diagnostic>& problems) {
  return read<SchemeId>(
      text, problems, [&](const ParseContext& context, FileId file) -> std::optional<SchemeId> {
        const std::optional<ast::QualifiedType> written = haskell::parse_type(context, file);
        if (!written) return std::nullopt;
        TypeReader reader(module_, false);
        reader.quantify_implicitly(true);
        Scheme scheme;
        for (const ast::Assertion& assertion : written->context)
          scheme.context.push_back(reader.assertion(assertion));
        scheme.body = read_part(module_, reader, written->type);
        scheme.variables = reader.variable_count();
        return reader.has_failed() ? std::nullopt : std::optional(build_.types().scheme(std::move(scheme)));
      });
}

std::optional<ExpressionPattern> ModuleTopLevel::parse_pattern(std::string_view text,
                                                               std::span<const std::string> meta_variables,
                                                               std::vector<Diagnostic>& problems) {
  return read<ExpressionPattern>(
      text, problems, [&](const ParseContext& context, FileId file) -> std::optional<ExpressionPattern> {
        const std::optional<ast::ExprId> written = parse_expression(context, file, module_.syntax.extensions);
        if (!written) return std::nullopt;
        return collect_pattern(module_, *written, meta_variables);
      });
}

std::optional<ExpressionPattern> ModuleTopLevel::parse_library_pattern(
    std::string_view text, std::span<const std::string> meta_variables) {
  Module empty(build_, module_.file, Module::Origin::source);
  add_imports(empty);
  std::vector<Diagnostic> unused;
  return ModuleTopLevel(empty).parse_pattern(text, meta_variables, unused);
}

}  // namespace cairn::haskell
