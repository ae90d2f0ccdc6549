#pragma once

#include <array>
#include <cstdint>
#include <string_view>

namespace cairn {

enum class Stage : std::uint8_t { input, syntax, scope, kind, type, directive, unsupported, limit };

std::string_view name_of(Stage stage);

/// The stable name of a kind of diagnostic. A client may define more.
struct Code {
  std::string_view name;
  Stage stage = Stage::type;
};

namespace codes {

inline constexpr Code unreadable_file{"unreadable-file", Stage::input};
inline constexpr Code wrong_usage{"wrong-usage", Stage::input};

inline constexpr Code syntax_error{"syntax-error", Stage::syntax};
inline constexpr Code pasted_space{"pasted-space", Stage::syntax};
inline constexpr Code malformed_file{"malformed-file", Stage::syntax};
inline constexpr Code operator_conflict{"operator-conflict", Stage::syntax};
inline constexpr Code parameter_count{"parameter-count", Stage::syntax};

inline constexpr Code unknown_name{"unknown-name", Stage::scope};
inline constexpr Code ambiguous_name{"ambiguous-name", Stage::scope};
inline constexpr Code duplicate_definition{"duplicate-definition", Stage::scope};
inline constexpr Code missing_definition{"missing-definition", Stage::scope};
inline constexpr Code unknown_module{"unknown-module", Stage::scope};
inline constexpr Code not_exported{"not-exported", Stage::scope};
inline constexpr Code import_cycle{"import-cycle", Stage::scope};
inline constexpr Code unknown_member{"unknown-member", Stage::scope};

inline constexpr Code kind_mismatch{"kind-mismatch", Stage::kind};
inline constexpr Code cyclic_declaration{"cyclic-declaration", Stage::kind};
inline constexpr Code synonym_arguments{"synonym-arguments", Stage::kind};

inline constexpr Code type_mismatch{"type-mismatch", Stage::type};
inline constexpr Code too_many_arguments{"too-many-arguments", Stage::type};
inline constexpr Code infinite_type{"infinite-type", Stage::type};
inline constexpr Code signature_too_general{"signature-too-general", Stage::type};
inline constexpr Code missing_instance{"missing-instance", Stage::type};
inline constexpr Code overlapping_instances{"overlapping-instances", Stage::type};
inline constexpr Code missing_constraint{"missing-constraint", Stage::type};
inline constexpr Code ambiguous_type{"ambiguous-type", Stage::type};
inline constexpr Code constructor_arity{"constructor-arity", Stage::type};
inline constexpr Code record_fields{"record-fields", Stage::type};
inline constexpr Code invalid_declaration{"invalid-declaration", Stage::type};
inline constexpr Code duplicate_instance{"duplicate-instance", Stage::type};
inline constexpr Code cannot_derive{"cannot-derive", Stage::type};
inline constexpr Code type_rule{"type-rule", Stage::type};
inline constexpr Code class_rule{"class-rule", Stage::type};
inline constexpr Code defaulted_type{"defaulted-type", Stage::type};

inline constexpr Code invalid_directive{"invalid-directive", Stage::directive};
inline constexpr Code unsound_rule{"unsound-rule", Stage::directive};
inline constexpr Code directive_conflict{"directive-conflict", Stage::directive};
inline constexpr Code useless_directive{"useless-directive", Stage::directive};
inline constexpr Code failed_example{"failed-example", Stage::directive};

inline constexpr Code unsupported{"unsupported", Stage::unsupported};
inline constexpr Code limit{"limit", Stage::limit};

/// The codes above. docs/codes.md also has those of single languages and heuristics.
inline constexpr std::array all = {unreadable_file,
                                   syntax_error,
                                   pasted_space,
                                   operator_conflict,
                                   parameter_count,
                                   unknown_name,
                                   ambiguous_name,
                                   duplicate_definition,
                                   missing_definition,
                                   unknown_module,
                                   not_exported,
                                   import_cycle,
                                   unknown_member,
                                   kind_mismatch,
                                   cyclic_declaration,
                                   synonym_arguments,
                                   type_mismatch,
                                   too_many_arguments,
                                   infinite_type,
                                   signature_too_general,
                                   missing_instance,
                                   overlapping_instances,
                                   malformed_file,
                                   missing_constraint,
                                   ambiguous_type,
                                   constructor_arity,
                                   record_fields,
                                   invalid_declaration,
                                   duplicate_instance,
                                   cannot_derive,
                                   type_rule,
                                   class_rule,
                                   defaulted_type,
                                   invalid_directive,
                                   unsound_rule,
                                   directive_conflict,
                                   useless_directive,
                                   failed_example,
                                   wrong_usage,
                                   unsupported,
                                   limit};

}  // namespace codes
}  // namespace cairn
