#include "top_level.hpp"

#include "cairn/framework/errors.hpp"
#include "declarations/type_reader.hpp"
#include "rules/infer.hpp"

namespace cairn::ocaml {

template <typename Result, typename Interpret>
std::optional<Result> UnitTopLevel::read(std::string_view text, Goal goal, const Environment& top_level,
                                         std::vector<Diagnostic>& problems, const Interpret& interpret) {
  if (unit_.state == Unit::State::broken)
    throw MisuseError("a file that could not be checked has no scope to read text in");
  const FileId file = build_.workspace.sources.add("<text>", std::string(text));
  const std::size_t known = problems.size();

  Context context{build_, problems, Environment(top_level, top_level.mark()), unit_.context.unit, {}};
  std::optional<Result> result;
  try {
    if (const std::unique_ptr<Tree> tree =
            parse({build_.workspace.sources, build_.vocabulary, problems}, file, goal))
      result = interpret(context, Syntax(*tree));
  } catch (const LimitError& error) {
    context.report(codes::limit, {file, 0, 0}, error.what());
  }
  if (problems.size() > known) result.reset();
  return result;
}

std::optional<SchemeId> UnitTopLevel::parse_type_part(std::string_view text,
                                                      std::vector<Diagnostic>& problems) {
  return read<SchemeId>(
      text, Goal::type, unit_.context.environment, problems,
      [](Context& context, Syntax written) { return read_scheme(context, written).scheme; });
}

std::optional<ExpressionPattern> UnitTopLevel::parse_pattern(std::string_view text,
                                                             std::span<const std::string> meta_variables,
                                                             std::vector<Diagnostic>& problems) {
  return read<ExpressionPattern>(
      text, Goal::expression, unit_.context.environment, problems,
      [&](Context& context, Syntax written) { return collect_pattern(context, written, meta_variables); });
}

std::optional<ExpressionPattern> UnitTopLevel::parse_library_pattern(
    std::string_view text, std::span<const std::string> meta_variables) {
  std::vector<Diagnostic> unused;
  return read<ExpressionPattern>(
      text, Goal::expression, build_.prelude(), unused,
      [&](Context& context, Syntax written) { return collect_pattern(context, written, meta_variables); });
}

}  // namespace cairn::ocaml
