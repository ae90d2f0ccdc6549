#pragma once

#include <optional>
#include <string>
#include <vector>

#include "cairn/framework/language.hpp"

namespace cairn::directive {

/// The same for two uses of one top-level or imported name, in any problems of a check; "none" for a local.
using NameKey = Id<struct NameKeyTag>;
NameKey key_of(const Problem& problem, BinderId binder);
/// The name at a site as it is written, without the parentheses or backquotes that its place needs.
std::string bare_name(std::string_view written);

/// An expression of a directive, or what a repair makes of a program's.
struct Term {
  static constexpr std::size_t no_meta = SIZE_MAX;

  SiteKind kind = SiteKind::hole;
  /// What decides whether it needs parentheses in its parent's text.
  Role role = Role::none;
  std::size_t meta = no_meta;
  /// Of a piece of the program.
  SiteId site;
  NameKey key;
  /// The text before each part, and after the last.
  std::vector<std::string> gaps;
  std::vector<Term> parts;
};

/// Throws LimitError if it is nested past the limit.
Term term_of(const ExpressionPattern& pattern);
/// How often each meta-variable occurs is added to `counts`.
void count_meta_variables(const Term& term, std::vector<std::size_t>& counts);

/// A term, or else a site of the program.
struct Node {
  Node() = default;
  Node(const Term& whole) : term(whole.site ? nullptr : &whole), site(whole.site) {}
  Node(SiteId place) : site(place) {}

  const Term* term = nullptr;
  SiteId site;
};

/// Matches patterns against the sites of one problem, and against terms that have those as pieces.
class Matcher {
 public:
  /// Null will do for terms without pieces.
  explicit Matcher(const Problem* problem) : problem_(problem) {}

  /// Fills `operands`, which has a place for each meta-variable. A call matches however it is written: infix
  /// or prefix, with parentheses, or with an operator that only applies, such as `$`.
  bool match(const Term& pattern, Node subject, std::vector<Node>& operands) const;
  /// The names that `subject` may be a call of. No pattern with another `callee` matches it.
  std::pair<NameKey, NameKey> callees(Node subject) const;

  SiteKind kind(Node node) const {
    return node.term != nullptr ? node.term->kind : problem_->sites[node.site].kind;
  }
  NameKey key(Node node) const;
  /// A piece with its parts as pieces, or a term as it is.
  Term opened(Node node) const;

 private:
  struct Call {
    Node callee;
    std::vector<Node> arguments;
    bool is_infix = false;
  };

  std::vector<Node> parts(Node node) const;
  std::optional<Call> call(Node node, bool sees_through) const;
  /// If `callee` only applies one of its two arguments to the other: the position of the function.
  std::optional<std::size_t> applied_argument(Node callee) const;
  bool match_call(const Call& pattern, const std::optional<Call>& subject, std::vector<Node>& operands) const;

  const Problem* problem_;
};

}  // namespace cairn::directive
