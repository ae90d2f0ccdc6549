#include <fmt/format.h>

#include "cairn/framework/errors.hpp"
#include "cairn/framework/text.hpp"
#include "cairn/frontends/haskell.hpp"
#include "configurations/survey.hpp"
#include "modules/library.hpp"
#include "recheck.hpp"
#include "slips.hpp"
#include "syntax/characters.hpp"
#include "syntax/preprocess.hpp"
#include "top_level.hpp"

namespace cairn {
namespace haskell {
namespace {

/// By its last character, since it may have a qualifier.
bool is_operator(std::string_view name) {
  std::size_t last = 0;
  for (std::size_t next = 0; next < name.size(); next_code_point(name, next)) last = next;
  return !name.empty() &&
         syntax::character_at(name, static_cast<std::uint32_t>(last)).kind == syntax::CharacterClass::symbol;
}

class HaskellProgram final : public Program {
 public:
  HaskellProgram(const Language& language, Workspace& workspace, FileId file, const CheckOptions& options)
      : build_(language, workspace, options),
        module_(build_.check(file)),
        diagnostics_(build_.diagnostics()) {}

  const std::vector<Diagnostic>& diagnostics() const override { return diagnostics_; }
  Problem* problem() override { return module_.inference.problem.get(); }
  const Solution* solution() const override { return module_.inference.solution.get(); }

  bool has_choices() const override { return build_.has_choices(); }

  std::vector<NamedType> types() override {
    std::vector<NamedType> found;
    for (const Namespace::Entry& entry : module_.defined_here.values.entries()) {
      const Entity& entity = build_[entry.entity];
      if (entity.kind != Entity::Kind::variable || !entity.scheme ||
          entity.scheme == build_.types().error_scheme())
        continue;
      found.push_back(named_type(build_.text(entity.name),
                                 TypePrinter(build_.workspace, type_syntax()).print(entity.scheme)));
    }
    return found;
  }

  std::optional<SchemeId> parse_type(std::string_view text, std::vector<Diagnostic>& problems) override {
    return ModuleTopLevel(module_).parse_type(text, problems);
  }
  std::optional<ExpressionPattern> parse_pattern(std::string_view text,
                                                 std::span<const std::string> meta_variables,
                                                 std::vector<Diagnostic>& problems) override {
    return ModuleTopLevel(module_).parse_pattern(text, meta_variables, problems);
  }

  std::optional<Recheck> recheck_part(std::span<const Edit> edits) override {
    return redo(edits, add_edited(edits));
  }

  std::optional<Recheck> recheck_together(std::span<const Edit> edits,
                                          std::span<const Span> places) override {
    return redo(edits, add_edited(edits), places);
  }

  Recheck recheck(std::span<const Edit> edits) override {
    const FileId edited = add_edited(edits);
    std::optional<Recheck> partial = redo(edits, edited);
    if (partial && is_conclusive(*partial, build_.options.engine)) return std::move(*partial);
    Build whole(build_.language, build_.workspace, build_.options);
    const std::size_t declarations = whole.check(edited).units.size();
    return {edited, whole.diagnostics(), declarations};
  }

  Engine recheck_with(const Engine& engine) override { return std::exchange(build_.options.engine, engine); }
  std::vector<Fix> propose_fixes(const Problem& solved, SiteId /*blamed*/,
                                 std::span<const Conflict> conflicts) override {
    return propose_declarations(module_, solved, conflicts);
  }
  std::vector<std::string> constructors() override { return declared_constructors(module_); }

 private:
  FileId add_edited(std::span<const Edit> edits) {
    return add_edited_file(build_.workspace.sources, module_.file, edits);
  }

  std::optional<Recheck> redo(std::span<const Edit> edits, FileId edited,
                              std::optional<std::span<const Span>> together = {}) {
    if (module_.state != Module::State::checked || solution() == nullptr || module_.syntax.extensions.cpp)
      return std::nullopt;
    if (!rechecker_) rechecker_.emplace(module_);
    return rechecker_->run(edits, edited, together);
  }

  Build build_;
  Module& module_;
  std::vector<Diagnostic> diagnostics_;
  std::optional<Rechecker> rechecker_;
};

/// Whether an expression of `kind` needs parentheses in `role`.
bool needs_parentheses(SiteKind kind, Role role) {
  const bool is_open_ended = kind == SiteKind::lambda || kind == SiteKind::let ||
                             kind == SiteKind::conditional || kind == SiteKind::match ||
                             kind == SiteKind::sequence || kind == SiteKind::annotation;
  const bool is_loose = is_open_ended || kind == SiteKind::infix || kind == SiteKind::negation;
  if (role == Role::argument) return is_loose || kind == SiteKind::application;
  return is_loose && (role == Role::function || role == Role::left_operand || role == Role::right_operand);
}

class Haskell final : public Language {
 public:
  std::string_view name() const override { return "haskell"; }
  std::vector<std::string_view> extensions() const override { return {".hs", ".lhs", ".hsi"}; }
  const TypeSyntax& type_syntax() const override { return haskell::type_syntax(); }
  std::optional<std::string_view> pack(std::string_view name) const override { return find_pack(name); }
  std::vector<std::string_view> comment_openers() const override { return {"--", "{-", "\n#"}; }
  std::vector<std::string> respell_literal(std::string_view literal) const override {
    return haskell::respell_literal(literal);
  }

  std::unique_ptr<Program> check(Workspace& workspace, FileId file,
                                 const CheckOptions& options) const override {
    return std::make_unique<HaskellProgram>(*this, workspace, file, options);
  }

  bool announces_choices(std::string_view text) const override { return syntax::asks_for_preprocessor(text); }
  std::optional<Survey> survey(Workspace& workspace, FileId file, const CheckOptions& options,
                               bool wants_types) const override {
    return survey_file(*this, workspace, file, options, wants_types);
  }

  std::string spell(const Sketch& sketch, Role role) const override {
    const std::string text = sketch.parts.empty() ? sketch.text : spell_parts(sketch);
    const bool is_name = sketch.kind == SiteKind::variable || sketch.kind == SiteKind::constructor;
    if (is_name && role == Role::operation) return is_operator(text) ? text : "`" + text + "`";
    return (is_name && is_operator(text)) || needs_parentheses(sketch.kind, role) ? "(" + text + ")" : text;
  }

 private:
  std::string spell_parts(const Sketch& sketch) const {
    const std::vector<Sketch>& parts = sketch.parts;
    if (sketch.kind == SiteKind::infix && parts.size() == 3) {
      return fmt::format("{} {} {}", spell(parts[0], Role::left_operand), spell(parts[1], Role::operation),
                         spell(parts[2], Role::right_operand));
    }
    const bool is_application = sketch.kind == SiteKind::application;
    std::vector<std::string> spelt;
    spelt.reserve(parts.size());
    for (const Sketch& part : parts)
      spelt.push_back(spell(part, !is_application ? Role::component
                                  : spelt.empty() ? Role::function
                                                  : Role::argument));
    if (is_application) return fmt::format("{}", fmt::join(spelt, " "));
    if (sketch.kind == SiteKind::tuple) return fmt::format("({})", fmt::join(spelt, ", "));
    if (sketch.kind == SiteKind::list) return fmt::format("[{}]", fmt::join(spelt, ", "));
    throw MisuseError(
        "a sketch with parts must be an application, a tuple, a list, or an infix with three parts");
  }
};

}  // namespace

NamedType named_type(std::string_view name, const std::string& type) {
  return {std::string(name), type,
          is_operator(name) ? fmt::format("({}) :: {}", name, type) : fmt::format("{} :: {}", name, type)};
}

}  // namespace haskell

std::shared_ptr<const Language> haskell_language() { return std::make_shared<haskell::Haskell>(); }

}  // namespace cairn
