#pragma once

#include <array>
#include <cstdint>
#include <string_view>

#include "cairn/framework/sites.hpp"

/// What constraint files call the framework's enumerators, each table in the order of its enumeration.
namespace cairn::constraint_files {

inline constexpr std::uint32_t format_version = 1;
inline constexpr std::string_view root_name = "root";

inline constexpr auto site_kinds = std::to_array<std::string_view>(
    {"variable",    "constructor", "number",      "literal",    "hole",      "application", "infix",
     "negation",    "section",     "tuple",       "list",       "brackets",  "range",       "comprehension",
     "conditional", "match",       "alternative", "guarded",    "lambda",    "parameters",  "let",
     "sequence",    "statement",   "record",      "annotation", "signature", "definition",  "equation",
     "binder",      "wildcard",    "alias",       "declaration"});
static_assert(site_kinds.size() == static_cast<std::size_t>(SiteKind::declaration) + 1);

inline constexpr auto roles = std::to_array<std::string_view>(
    {"none", "function", "argument", "operation", "left-operand", "right-operand", "component", "element",
     "condition", "branch", "scrutinee", "pattern", "guard", "body", "definition", "statement", "field",
     "subject", "signature"});
static_assert(roles.size() == static_cast<std::size_t>(Role::signature) + 1);

inline constexpr auto restrictions = std::to_array<std::string_view>({"none", "qualified", "expansive"});

/// From TreeForm::attached on.
inline constexpr auto attachments =
    std::to_array<std::string_view>({"attached", "from-parent", "spread", "spread-strict"});

}  // namespace cairn::constraint_files
