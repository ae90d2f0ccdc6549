#include <fmt/core.h>

#include "cairn/framework/errors.hpp"
#include "cairn/frontends/ocaml.hpp"
#include "recheck.hpp"
#include "slips.hpp"
#include "spelling.hpp"
#include "top_level.hpp"
#include "type_syntax.hpp"

namespace cairn {
namespace ocaml {
namespace {

class OcamlProgram final : public Program {
 public:
  OcamlProgram(const Language& language, Workspace& workspace, FileId file, const CheckOptions& options)
      : build_(language, workspace, options), unit_(build_.check(file)), diagnostics_(build_.diagnostics()) {}

  const std::vector<Diagnostic>& diagnostics() const override { return diagnostics_; }
  Problem* problem() override { return unit_.inference.problem.get(); }
  const Solution* solution() const override { return unit_.inference.solution.get(); }

  std::vector<NamedType> types() override {
    std::vector<BinderId> binders(build_.value_count());
    for (const auto& [value, binder] : unit_.inference.defined) binders[value->number] = binder;
    std::unordered_map<TypeId, std::size_t> weak_numbers;
    std::vector<NamedType> found;
    for (const Named& member : unit_.module.contents()) {
      const auto* value = std::get_if<const Value*>(&member.meaning);
      if (value == nullptr || unit_.module.find(Space::value, member.name) != &member.meaning) continue;
      const BinderId binder = binders[(*value)->number];
      std::string type = binder ? inferred_type(binder, weak_numbers) : declared_type(**value);
      if (type.empty()) continue;
      const std::string_view name = build_.workspace.names[member.name];
      std::string declaration = fmt::format("val {} : {}", spell_name(name), type);
      found.push_back({std::string(name), std::move(type), std::move(declaration)});
    }
    return found;
  }

  std::optional<SchemeId> parse_type(std::string_view text, std::vector<Diagnostic>& problems) override {
    return UnitTopLevel(unit_).parse_type_part(text, problems);
  }

  std::optional<ExpressionPattern> parse_pattern(std::string_view text,
                                                 std::span<const std::string> meta_variables,
                                                 std::vector<Diagnostic>& problems) override {
    return UnitTopLevel(unit_).parse_pattern(text, meta_variables, problems);
  }

  std::optional<Recheck> recheck_part(std::span<const Edit> edits) override {
    return recheck_items(unit_, edits, add_edited_file(build_.workspace.sources, unit_.file, edits));
  }

  std::optional<Recheck> recheck_together(std::span<const Edit> edits,
                                          std::span<const Span> places) override {
    return recheck_items(unit_, edits, add_edited_file(build_.workspace.sources, unit_.file, edits), places);
  }

  Recheck recheck(std::span<const Edit> edits) override {
    const FileId edited = add_edited_file(build_.workspace.sources, unit_.file, edits);
    std::optional<Recheck> partial = recheck_items(unit_, edits, edited);
    if (partial && is_conclusive(*partial, build_.options.engine)) return std::move(*partial);
    Build whole(build_.language, build_.workspace, build_.options);
    const std::size_t items = whole.check(edited).inference.items.size();
    return {edited, whole.diagnostics(), items};
  }

  Engine recheck_with(const Engine& engine) override { return std::exchange(build_.options.engine, engine); }
  std::vector<Fix> propose_fixes(const Problem& solved, SiteId blamed,
                                 std::span<const Conflict> /*conflicts*/) override {
    return propose_recursion(solved, blamed);
  }
  std::vector<std::string> constructors() override { return declared_constructors(unit_); }

 private:
  /// These two give nothing for a type that is in doubt.
  std::string declared_type(const Value& value) const {
    if (value.scheme == build_.types().error_scheme() || value.needs_labels) return "";
    return TypePrinter(build_.workspace, type_syntax()).print(value.scheme);
  }

  std::string inferred_type(BinderId binder, std::unordered_map<TypeId, std::size_t>& weak_numbers) {
    const InferredScheme inferred = solution()->scheme_of(problem()->binders[binder].scheme);
    if (inferred.is_doubtful) return "";
    const Substitution& substitution = solution()->substitution;
    const TypeId type = substitution.apply(build_.types()[inferred.scheme].body);
    std::vector<TypeId> weak;
    substitution.free_variables(type, weak);
    if (!weak.empty() && !solution()->conflicts.empty()) return "";
    TypePrinter printer(build_.workspace, type_syntax());
    for (const TypeId variable : weak)
      printer.name_variable(
          variable,
          fmt::format("_weak{}", weak_numbers.try_emplace(variable, weak_numbers.size() + 1).first->second));
    return printer.print(type).text;
  }

  Build build_;
  Unit& unit_;
  std::vector<Diagnostic> diagnostics_;
};

class Ocaml final : public Language {
 public:
  std::string_view name() const override { return "ocaml"; }
  std::vector<std::string_view> extensions() const override { return {".ml", ".mli"}; }
  const TypeSyntax& type_syntax() const override { return ocaml::type_syntax(); }
  std::optional<std::string_view> pack(std::string_view name) const override { return find_pack(name); }
  std::vector<std::string_view> comment_openers() const override { return {"(*"}; }
  std::vector<std::string> respell_literal(std::string_view literal) const override {
    return ocaml::respell_literal(literal);
  }
  std::string spell(const Sketch& sketch, Role role) const override { return ocaml::spell(sketch, role); }

  std::unique_ptr<Program> check(Workspace& workspace, FileId file,
                                 const CheckOptions& options) const override {
    return std::make_unique<OcamlProgram>(*this, workspace, file, options);
  }
};

}  // namespace
}  // namespace ocaml

std::shared_ptr<const Language> ocaml_language() { return std::make_shared<ocaml::Ocaml>(); }

}  // namespace cairn
