#pragma once

#include <deque>
#include <memory>
#include <memory_resource>
#include <optional>
#include <string>
#include <string_view>
#include <unordered_map>
#include <vector>

#include "cairn/framework/language.hpp"
#include "cairn/framework/local_printer.hpp"

namespace cairn::codes {

inline constexpr Code missing_arguments{"missing-arguments", Stage::type};
inline constexpr Code missing_parameter_type{"missing-parameter-type", Stage::type};
inline constexpr Code bound_violation{"bound-violation", Stage::type};
inline constexpr Code no_best_type{"no-best-type", Stage::type};
inline constexpr Code missing_implicit{"missing-implicit", Stage::type};
inline constexpr Code ambiguous_implicit{"ambiguous-implicit", Stage::type};
inline constexpr Code diverging_implicit{"diverging-implicit", Stage::type};
inline constexpr Code recursive_definition{"recursive-definition", Stage::type};
inline constexpr Code not_assignable{"not-assignable", Stage::type};

}  // namespace cairn::codes

// What a front end gives to local type inference: terms, and the scopes that their names are sought in.
namespace cairn::local {

struct Term {
  enum class Kind : std::uint8_t {
    /// Has `type`, and may be taken for any of `types`.
    literal,
    /// `name`, or `symbols[0]` if that is given.
    name,
    /// The object of the enclosing class, seen as `type`.
    self,
    /// The member `name` of `parts[0]`.
    select,
    /// `parts[0]` applied to the other parts; to `types`.
    apply,
    instantiate,
    /// As an argument: `parts[0]` for the parameter `name`; its elements for a repeated one.
    labelled,
    spread,
    /// The constructor of the class `symbols[0]`.
    create,
    /// From `symbols`, which may lack types, to `parts[0]`. It is generic in the parameters that `types`
    /// name.
    lambda,
    /// The function that has the clauses `parts`; the method `parts[0]` as a function.
    cases,
    expansion,
    /// The fields `symbols` hold `parts`.
    record,
    /// `parts[0]` as a `type`.
    ascription,
    /// Condition, consequence and alternative.
    branch,
    /// `parts[0]` and then clauses: for its value; for the `type` that it may throw.
    match,
    attempt,
    /// Pattern, body, and a guard if there is one.
    clause,
    /// Its value is that of its last part.
    block,
    definition,
    /// Target and value. A third part stands for the whole if the target has the member `name`; otherwise
    /// the value does, if the target is an application.
    assign,
    /// Returns `parts[0]` from the enclosing method.
    leave,
    /// Has the error type. Its parts are checked no further.
    faulty,

    // Patterns. Any other term matches an equal value, and `spread` the remaining elements.
    wildcard,
    /// Gives `symbols[0]` the value that matches `parts[0]`.
    binding,
    /// Matches any `type`.
    typed,
    /// The object `parts[0]` of a class, and patterns for its fields.
    constructor,
    alternatives
  };
  enum Flag : std::uint8_t {
    /// An application whose argument gets its type before the function is looked at.
    argument_first = 1,
    /// A constructor that a subclass calls, and `self` as an object of its parents.
    of_parent = 2,
    /// It is not in the source as it stands, so no fix goes there.
    synthetic = 4
  };

  Kind kind = Kind::faulty;
  std::uint8_t flags = 0;
  Span span;
  const Scope* scope = nullptr;
  std::vector<const Term*> parts = {};
  std::string_view name = {};
  Span name_span = {};
  TypeRef type = nullptr;
  Types types = {};
  Symbols symbols = {};
  Definition* definition = nullptr;
};

/// Of a value, a method, a class, or the variables of a pattern.
struct Definition {
  enum class State : std::uint8_t { waiting, running, done };

  /// Null for a pattern.
  Symbol* symbol = nullptr;
  Span span;
  Symbols type_parameters;
  std::vector<Symbols> lists;
  /// Null if it is to be inferred, in which case a fix may write it at the offset `result_at`.
  TypeRef result = nullptr;
  std::uint32_t result_at = 0;
  const Term* pattern = nullptr;
  /// Null for a class and for an abstract member.
  const Term* body = nullptr;
  /// Default arguments, the call of a parent's constructor, and what a class holds.
  std::vector<const Term*> statements;
  State state = State::waiting;
};

struct Import {
  /// A value whose type is declared.
  Symbol* source = nullptr;
  /// Both empty for all members.
  std::string_view name;
  std::string_view as;
  /// It holds from this offset on.
  std::uint32_t from = 0;
};

struct Scope {
  const Scope* outer = nullptr;
  /// The class whose members these are, or the method whose parameters.
  Symbol* owner = nullptr;
  Symbols values = {};
  Symbols implicits = {};
  std::vector<Import> imports = {};
  /// Kept by `Module`: a bit for each name here, so that most searches pass the scope at once.
  std::uint64_t filter = 0;
};

enum class Space : std::uint8_t { values, types };

struct Found {
  Symbol* symbol = nullptr;
  /// The type that it is a member of, if any.
  TypeRef receiver = nullptr;
};

/// One program, with its library and all that it imports. Checking fills in the types of its symbols.
class Module {
 public:
  Module(bool records, std::string_view top, std::string_view bottom) : universe(records, top, bottom) {}

  Term& term(Term made) { return terms_.emplace_back(std::move(made)); }
  Definition& definition() { return definitions_.emplace_back(); }
  Scope& scope(const Scope* outer, Symbol* owner = nullptr);
  std::size_t count_terms() const { return terms_.size(); }

  /// Returns the symbol that has the name there already, which stays, or else null.
  Symbol* declare(Scope& scope, std::string_view name, Symbol& symbol);
  Symbol* find(const Scope& scope, std::string_view name, Space space) const;
  /// Among the class's own members and those that it inherits.
  Symbol* member(const Symbol& owner, std::string_view name, Space space = Space::values) const;
  /// What the name means at the offset `at` of a scope.
  Found lookup(const Scope* scope, std::string_view name, Space space, std::uint32_t at) const;

  Universe universe;
  /// False if a file could not be read to its end, in which case nothing is checked.
  bool is_whole = true;
  std::vector<Diagnostic> diagnostics;
  /// The other files that it has read.
  std::vector<FileId> imports;
  /// The top-level terms of all files.
  std::vector<const Term*> statements;
  /// The values whose types a report lists.
  Symbols exports;
  /// Classes with arguments as they were written, whose bounds are to be checked.
  std::vector<std::pair<Span, TypeRef>> written;
  /// Classes of one parameter, whose members every value has, with that parameter for its type.
  Symbols extensions;
  /// What the language's library has and its front end does not. Given the class of the receiver, or null,
  /// and a name that was not found.
  std::function<bool(const Symbol*, std::string_view)> omits;

 private:
  struct Key {
    const Scope* scope;
    std::string_view name;
    Space space;

    bool operator==(const Key&) const = default;
  };
  struct Hash {
    std::size_t operator()(const Key& key) const;
  };

  std::deque<Term> terms_;
  std::deque<Definition> definitions_;
  std::deque<Scope> scopes_;
  std::pmr::monotonic_buffer_resource table_memory_;
  std::pmr::unordered_map<Key, Symbol*, Hash> table_{&table_memory_};
};

/// How a type parameter is chosen between its bounds.
enum class Policy : std::uint8_t {
  /// As Odersky, Zenger and Zenger do: the choice that gives the least result type, or an error if none does.
  strict,
  /// As scalac does: the lower bound unless the parameters ask for the upper one. A parameter without
  /// bounds waits for later arguments, and the expected result guides the arguments.
  scala
};

/// What a language supplies to get local type inference with its explanations and fixes. It keeps no state
/// between calls.
class FrontEnd {
 public:
  virtual ~FrontEnd() = default;

  virtual std::string_view name() const = 0;
  /// With their dots.
  virtual std::vector<std::string_view> extensions() const = 0;
  virtual Policy policy() const { return Policy::scala; }
  virtual Notation notation() const { return {}; }

  /// It must give the same terms whether or not the module `records`. Mistakes become its diagnostics. May
  /// throw LimitError.
  virtual std::unique_ptr<Module> lower(Sources& sources, FileId file, const CheckOptions& options,
                                        bool records) const = 0;

  /// The edits that write a type for a term, for a parameter or a definition, and arguments for the type
  /// parameters of a term or for its implicit ones. Each gives nothing where the syntax has no room.
  virtual std::optional<Edit> ascribe(const Sources& /*sources*/, const Term& /*term*/,
                                      std::string_view /*type*/) const {
    return std::nullopt;
  }
  virtual std::optional<Edit> annotate(const Sources& /*sources*/, const Symbol& /*symbol*/,
                                       std::string_view /*type*/) const {
    return std::nullopt;
  }
  virtual std::optional<Edit> instantiate(const Sources& /*sources*/, const Term& /*term*/,
                                          std::string_view /*types*/) const {
    return std::nullopt;
  }
  virtual std::optional<Edit> supply(const Sources& /*sources*/, const Term& /*term*/,
                                     std::string_view /*arguments*/) const {
    return std::nullopt;
  }
};

}  // namespace cairn::local
