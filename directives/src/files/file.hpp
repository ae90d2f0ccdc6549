#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <utility>
#include <vector>

#include "cairn/directives/directives.hpp"

// A directive file as it is written, before any language has read its patterns and types. Its spans are
// offsets into its text.
namespace cairn::directive {

struct Text {
  std::string value;
  Span span;
};

/// Words with attributes in between, such as `${f.text}`.
struct Message {
  struct Piece {
    std::string words;
    /// What follows the words, if `subject` is not empty.
    Text subject;
    std::string field;
  };
  std::vector<Piece> pieces;
};

struct StepText {
  /// A check, or else the meta-variable whose constraints come here.
  Text text;
  bool is_check = true;
  std::uint8_t phase = default_phase;
  Message message;
  /// The meta-variable to blame, or `expr`; empty if the check decides.
  std::string at;
};

struct RuleText {
  Span span;
  std::string name;
  Text match;
  std::vector<std::string> meta_variables;
  /// For each of those, and last for the whole. An empty one is a new variable.
  std::vector<Text> types;
  std::vector<StepText> steps;
};

struct RepairText {
  Text from;
  Text to;
  std::vector<std::string> meta_variables;
  std::string hint;
  std::optional<std::size_t> cost;
};

enum class SetForm : std::uint8_t { of_class, listed, meet, join, minus };

struct SetText {
  SetForm form = SetForm::listed;
  /// The class, or the listed types.
  std::vector<Text> texts;
  std::vector<SetText> sides;
};

/// In the order in which their messages take precedence.
enum class LawKind : std::uint8_t { never, close, membership, disjoint, invariant };

/// A class directive other than `default`.
struct LawText {
  LawKind kind = LawKind::never;
  Span span;
  /// The instance of `never`, or the class of `close`.
  Text subject;
  /// Of the others: each first set lies within the second.
  std::vector<std::pair<SetText, SetText>> inclusions;
  bool allows_own_instances = false;
  Message message;
};

struct DefaultText {
  Span span;
  Text class_name;
  /// If not empty, only for what the class was first asked of a type of this form.
  Text shape;
  std::vector<Text> types;
  Message message;
};

/// For an error of local type inference. An empty condition always holds.
struct FeedbackText {
  struct Part {
    std::string type;
    std::string origin;
  };
  std::string code;
  std::string callee;
  std::string parameter;
  Part found;
  Part required;
  Message message;
  Message hint;
  Message replacement;
};

/// One YAML document.
struct Section {
  DirectiveSection outline;
  /// Whether its patterns speak only of the library's names, and never of a program's namesakes.
  bool is_about_library = false;
  std::vector<RuleText> rules;
  std::vector<std::vector<Text>> siblings;
  std::vector<RepairText> repairs;
  std::vector<FeedbackText> feedback;
  std::optional<Slips> search;
  std::vector<LawText> laws;
  std::vector<DefaultText> defaults;
  bool improves = true;
  Text chain;
  std::vector<std::pair<Text, Trust>> trusts;
};

struct DirectiveFile {
  std::string path;
  std::string text;
  std::vector<Section> sections;
  std::vector<Diagnostic> problems;

  /// Where `part` of `whole` is written, as well as quotes and folded lines allow.
  Span locate(const Text& whole, std::size_t offset, std::size_t length) const;
  /// That part, without the blanks around it.
  Text part(const Text& whole, std::size_t begin, std::size_t end) const;
};

/// Leaves out each directive that is at fault, and lists all faults in `problems`.
DirectiveFile read_directive_file(const Sources& sources, FileId file);

/// What a message may speak of, besides the directive itself.
struct Vocabulary {
  /// `expr`, meta-variables and `other`, each with fields.
  std::vector<std::string> sites;
  /// Attributes without a field.
  std::vector<std::string_view> plain;
  /// Whether any other plain attribute is a type variable, which only a language can confirm.
  bool has_type_variables = false;
};
/// Adds to the file's problems, and gives nothing, if an attribute is at fault.
std::optional<Message> read_message(DirectiveFile& file, const Text& text, const Vocabulary& vocabulary);
/// Reads an invariant into `law`. Throws DocumentError.
void read_invariant(const DirectiveFile& file, const Text& text, LawText& law);

/// An `invalid-directive`, with a hint if there is one.
Diagnostic complaint(Span span, std::string message, std::string hint = "");
/// "did you mean …?", or else a list of what is `known`.
std::string suggestion(std::string_view written, std::span<const std::string_view> known);

}  // namespace cairn::directive
