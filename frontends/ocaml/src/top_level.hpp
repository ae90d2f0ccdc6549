#pragma once

#include "cairn/framework/advice.hpp"
#include "modules/build.hpp"

namespace cairn::ocaml {

/// Reads text in the scope at the end of a file.
class UnitTopLevel final : public TopLevel {
 public:
  explicit UnitTopLevel(Unit& unit) : unit_(unit), build_(unit.context.build) {}

  std::optional<SchemeId> parse_type_part(std::string_view text, std::vector<Diagnostic>& problems) override;
  std::optional<ExpressionPattern> parse_pattern(std::string_view text,
                                                 std::span<const std::string> meta_variables,
                                                 std::vector<Diagnostic>& problems) override;

  std::optional<ExpressionPattern> parse_library_pattern(
      std::string_view text, std::span<const std::string> meta_variables) override;

 private:
  template <typename Result, typename Interpret>
  std::optional<Result> read(std::string_view text, Goal goal, const Environment& top_level,
                             std::vector<Diagnostic>& problems, const Interpret& interpret);

  Unit& unit_;
  Build& build_;
};

}  // namespace cairn::ocaml
