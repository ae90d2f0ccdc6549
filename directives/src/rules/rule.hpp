#pragma once

#include "reading.hpp"

namespace cairn::directive {

/// Its types are over the rule's variables.
struct Step {
  enum class Kind : std::uint8_t { equation, assertion, operand };

  Kind kind = Kind::equation;
  TypeId left;
  TypeId right;
  std::uint8_t phase = default_phase;
  /// The meta-variable whose constraints come here, or that is blamed if the check fails.
  std::size_t meta = Term::no_meta;
  /// Null for the usual message.
  const Message* message = nullptr;
};

/// A specialised type rule that is known to be sound.
struct TypeRule {
  const RuleText* text = nullptr;
  Reading* reading = nullptr;
  Term pattern;
  /// The name that the pattern is or calls, if any.
  NameKey callee;
  std::vector<NameId> variables;
  /// Of each meta-variable, and last of the whole.
  std::vector<TypeId> types;
  /// Class assertions come last.
  std::vector<Step> steps;
  /// Whether the type of the whole is a variable that stands for what the context wants. Any other is held
  /// against the context only after the steps, which would otherwise take the blame for it.
  bool asks_context = false;
  /// Whether some step comes before the constraints of an operand.
  bool leads_operands = false;
};

/// Those of the file's rules that apply and are sound. Reports the others.
std::vector<TypeRule> compile_rules(Reading& reading);
/// Whether the rule types its pattern as the language does (Heeren 2005, sections 9.3.2 and 11.4). Reports it
/// if not.
bool check_soundness(const TypeRule& rule, const ExpressionPattern& pattern);
/// Warns of each rule that matches nothing but what an earlier one takes.
void warn_of_hidden_rules(std::span<const TypeRule> rules);

/// Reports unless each meta-variable occurs once, and the pattern binds no name and is no mere meta-variable.
bool check_restrictions(Reading& reading, const Text& text, const ExpressionPattern& pattern,
                        const Term& term, std::span<const std::string> meta_variables);

}  // namespace cairn::directive
