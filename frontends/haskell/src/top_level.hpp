#pragma once

#include "cairn/framework/advice.hpp"
#include "modules/module.hpp"

namespace cairn::haskell {

/// Reads text in the scope of a module whose declarations are known.
class ModuleTopLevel final : public TopLevel {
 public:
  explicit ModuleTopLevel(Module& module) : module_(module), build_(module.build) {}

  /// The type of a value, with its kinds checked.
  std::optional<SchemeId> parse_type(std::string_view text, std::vector<Diagnostic>& problems);
  std::optional<SchemeId> parse_type_part(std::string_view text, std::vector<Diagnostic>& problems) override;
  std::optional<ExpressionPattern> parse_pattern(std::string_view text,
                                                 std::span<const std::string> meta_variables,
                                                 std::vector<Diagnostic>& problems) override;

  std::optional<ExpressionPattern> parse_library_pattern(
      std::string_view text, std::span<const std::string> meta_variables) override;

 private:
  template <typename Result, typename Parse>
  std::optional<Result> read(std::string_view text, std::vector<Diagnostic>& problems, const Parse& parse);

  Module& module_;
  Build& build_;
};

}  // namespace cairn::haskell
