#include <fmt/core.h>

#include <algorithm>

#include "cairn/framework/advice.hpp"
#include "cairn/framework/errors.hpp"
#include "local/explain/origins.hpp"
#include "local/explain/proposals.hpp"
#include "local/rules/checker.hpp"
#include "local/run.hpp"

namespace cairn {
namespace local {
namespace {

constexpr std::size_t most_explained = 100;
constexpr std::size_t most_fixes = 3;
constexpr std::size_t trials_for_one_error = 12;
/// Source that the search for fixes may check again. Each trial counts as at least a library's worth.
constexpr std::size_t trial_bytes = std::size_t{6} << 20U;
constexpr std::size_t least_trial_bytes = std::size_t{16} << 10U;

void refuse_text(std::vector<Diagnostic>& problems) {
  problems.emplace_back(
      codes::unsupported, Span(),
      "this language infers types locally, so of all directives only `feedback` applies to it");
}

std::vector<std::string> qualified_callees(Module& module, const Fault& fault) {
  std::vector<std::string> names;
  if (fault.callee == nullptr || fault.callee->owner == nullptr) return names;
  const auto add = [&](const Symbol& owner) {
    names.push_back(fmt::format("{}.{}", owner.name, fault.callee->name));
  };
  const Symbol* receiver = fault.receiver != nullptr
                               ? class_of(Algebra(module.universe, Policy::scala).promoted(fault.receiver))
                               : nullptr;
  for (const TypeRef base : receiver != nullptr ? receiver->details->bases : Types()) {
    if (module.member(*base->symbol, fault.callee->name) != nullptr) add(*base->symbol);
  }
  if (names.empty()) add(*fault.callee->owner);
  return names;
}

class NoTopLevel final : public TopLevel {
 public:
  std::optional<SchemeId> parse_type_part(std::string_view /*text*/,
                                          std::vector<Diagnostic>& problems) override {
    return refuse_text(problems), std::nullopt;
  }
  std::optional<ExpressionPattern> parse_pattern(std::string_view /*text*/,
                                                 std::span<const std::string> /*meta_variables*/,
                                                 std::vector<Diagnostic>& problems) override {
    return refuse_text(problems), std::nullopt;
  }
};

/// The first run gives the verdict. A second one, which records, is made only to explain.
class LocalProgram final : public Program {
 public:
  LocalProgram(const Language& language, const FrontEnd& front_end, std::span<const Handler> handlers,
               Workspace& workspace, FileId file, CheckOptions options)
      : front_end_(front_end),
        handlers_(handlers),
        sources_(workspace.sources),
        options_(std::move(options)),
        plain_(front_end, sources_, file, options_, false),
        diagnostics_(plain_.diagnostics()) {
    if (options_.advisor && plain_.is_complete) advise(language, workspace);
    if (!plain_.derivation.faults.empty() && recorded().is_complete) explain();
    for (const std::unique_ptr<Advice>& advice : advice_)
      std::ranges::copy(advice->diagnostics(), std::back_inserter(diagnostics_));
    put_in_source_order(diagnostics_);
  }

  const std::vector<Diagnostic>& diagnostics() const override { return diagnostics_; }
  Problem* problem() override { return nullptr; }
  const Solution* solution() const override { return nullptr; }

  std::vector<NamedType> types() override {
    std::vector<NamedType> found;
    Notation notation = front_end_.notation();
    notation.budget = limits::printed_type_nodes;
    for (const Symbol* value : plain_.is_complete ? plain_.module->exports : Symbols()) {
      if (value->type == nullptr || value->type->has(Type::errors)) continue;
      TypeRef result = value->type;
      while (is(result, Type::Kind::method) || is(result, Type::Kind::polymorphic))
        result = result->parts.back();
      const std::string type = spell(plain_.module->universe, value->type, notation).text;
      const std::string ending = spell(plain_.module->universe, result, notation).text;
      const std::size_t split = type.ends_with(ending) ? type.size() - ending.size() : 0;
      found.push_back({std::string(value->name), type,
                       fmt::format("{}{}: {}", value->name, type.substr(0, split), type.substr(split))});
    }
    return found;
  }

  std::optional<SchemeId> parse_type(std::string_view text, std::vector<Diagnostic>& problems) override {
    return NoTopLevel().parse_type_part(text, problems);
  }
  std::optional<ExpressionPattern> parse_pattern(std::string_view text,
                                                 std::span<const std::string> meta_variables,
                                                 std::vector<Diagnostic>& problems) override {
    return NoTopLevel().parse_pattern(text, meta_variables, problems);
  }

  Recheck recheck(std::span<const Edit> edits) override {
    const Run again(front_end_, sources_, add_edited_file(sources_, plain_.file, edits), options_, false);
    return {again.file, again.diagnostics(), again.module ? again.module->statements.size() : 0};
  }

  std::unique_ptr<Provenance> provenance(const TypeSyntax& /*syntax*/) override {
    if (!plain_.is_complete || !recorded().is_complete) return nullptr;
    return provenance_of(*recorded_->module, recorded_->derivation, sources_, plain_.file,
                         front_end_.notation());
  }

  void add_own_fixes(std::vector<Diagnostic>& diagnostics) override {
    std::size_t bytes = 0;
    const std::size_t cost = std::max(least_trial_bytes, sources_[plain_.file].text().size());
    for (Explained& error : explained_) {
      const auto own = std::ranges::find_if(diagnostics, [&](const Diagnostic& one) {
        return one.span == error.fault->diagnostic.span && one.code.name == error.fault->diagnostic.code.name;
      });
      if (own == diagnostics.end() || own->span.file != plain_.file || bytes > trial_bytes) continue;
      // A class of an object that is not imported has to be written with it.
      for (const bool is_qualified : {false, true}) {
        std::vector<Fix> proposals = own->fixes.empty() ? propose(error, is_qualified) : std::vector<Fix>();
        proposals.resize(std::min(proposals.size(), trials_for_one_error));
        for (Fix& fix : proposals) {
          if (own->fixes.size() == most_fixes || bytes > trial_bytes) break;
          bytes += cost;
          if (mends(fix, *own)) own->fixes.push_back(std::move(fix));
        }
      }
    }
  }

 private:
  struct Explained {
    const Fault* fault;
    /// What a handler or directive proposed.
    std::vector<Fix> fixes;
  };

  const Run& recorded() {
    return recorded_ ? *recorded_ : recorded_.emplace(front_end_, sources_, plain_.file, options_, true);
  }

  /// A file beside an imported one holds in the entry too.
  void advise(const Language& language, Workspace& workspace) {
    std::vector<Advice*> imports;
    const auto add = [&](FileId file, std::vector<Advice*> inherited) {
      Advice& advice = *advice_.emplace_back(options_.advisor->advise({language,
                                                                       workspace,
                                                                       options_,
                                                                       file,
                                                                       {},
                                                                       file == plain_.file,
                                                                       std::make_unique<NoTopLevel>(),
                                                                       std::move(inherited)}));
      advice.finish(nullptr, nullptr);
      return &advice;
    };
    for (const FileId file : plain_.module->imports) imports.push_back(add(file, {}));
    add(plain_.file, imports);
  }

  void explain() {
    const std::unique_ptr<Provenance> trails = provenance(TypeSyntax());
    const std::vector<Fault>& faults = recorded_->derivation.faults;
    Universe& universe = recorded_->module->universe;
    universe.renew_budget(0);
    std::vector<Diagnostic> worded;
    try {
      for (const Fault& fault : std::span(faults).first(std::min(faults.size(), most_explained))) {
        Diagnostic diagnostic = fault.diagnostic;
        auto [found, required] = add_origins(diagnostic, fault, universe, sources_, front_end_.notation());
        const Symbol* callee = fault.callee;

        Feedback said = ask({diagnostic, std::string(sources_.text(diagnostic.span)),
                             std::string(callee != nullptr ? callee_name(*callee) : ""),
                             qualified_callees(*recorded_->module, fault), std::string(fault.parameter),
                             std::move(found), std::move(required), *trails});
        if (!said.message.empty()) diagnostic.message = said.message;
        diagnostic.hints.insert(diagnostic.hints.begin(), said.hints.begin(), said.hints.end());
        explained_.push_back({&fault, std::move(said.fixes)});
        worded.push_back(std::move(diagnostic));
      }
    } catch (const LimitError&) {
      universe.renew_budget(0);  // The other errors stand without their origins.
    }
    diagnostics_ = recorded_->module->diagnostics;
    for (std::size_t index = 0; index < faults.size(); ++index)
      diagnostics_.push_back(index < worded.size() ? worded[index] : faults[index].diagnostic);
  }

  Feedback ask(const Incident& incident) const {
    std::optional<Feedback> said = advice_.empty() ? std::nullopt : advice_.back()->feedback(incident);
    for (auto handler = handlers_.begin(); !said && handler != handlers_.end(); ++handler)
      said = (*handler)(incident);
    return said.value_or(Feedback());
  }

  std::vector<Fix> propose(const Explained& error, bool is_qualified) {
    std::vector<Fix> all = is_qualified ? std::vector<Fix>() : error.fixes;
    Notation notation = front_end_.notation();
    notation.is_qualified = is_qualified;
    try {
      for (Fix& fix : local::propose_fixes(*error.fault, recorded_->derivation, recorded_->module->universe,
                                           front_end_, sources_, notation))
        all.push_back(std::move(fix));
    } catch (const LimitError&) {
      return all;
    }
    return all;
  }

  bool mends(Fix& fix, const Diagnostic& error) {
    std::ranges::stable_sort(fix.edits, {}, [](const Edit& edit) { return edit.span.begin; });
    const auto is_here = [&](const Edit& edit) { return edit.span.file == plain_.file; };
    return !fix.edits.empty() && std::ranges::all_of(fix.edits, is_here) &&
           Run(front_end_, sources_, add_edited_file(sources_, plain_.file, fix.edits), options_, false)
               .only_mends(plain_, error, fix.edits);
  }

  const FrontEnd& front_end_;
  std::span<const Handler> handlers_;
  Sources& sources_;
  CheckOptions options_;
  Run plain_;
  std::optional<Run> recorded_;
  std::vector<Diagnostic> diagnostics_;
  /// That of the entry is the last.
  std::vector<std::unique_ptr<Advice>> advice_;
  std::vector<Explained> explained_;
};

class LocalLanguage final : public Language {
 public:
  LocalLanguage(std::shared_ptr<const FrontEnd> front_end, std::vector<Handler> handlers)
      : front_end_(std::move(front_end)), handlers_(std::move(handlers)) {}

  std::string_view name() const override { return front_end_->name(); }
  std::vector<std::string_view> extensions() const override { return front_end_->extensions(); }
  const TypeSyntax& type_syntax() const override { return syntax_; }
  std::string spell(const Sketch& sketch, Role /*role*/) const override { return sketch.text; }
  std::unique_ptr<Program> check(Workspace& workspace, FileId file,
                                 const CheckOptions& options) const override {
    return std::make_unique<LocalProgram>(*this, *front_end_, handlers_, workspace, file, options);
  }

 private:
  std::shared_ptr<const FrontEnd> front_end_;
  std::vector<Handler> handlers_;
  TypeSyntax syntax_;
};

}  // namespace
}  // namespace local

std::shared_ptr<const Language> local_language(std::shared_ptr<const local::FrontEnd> front_end,
                                               std::vector<Handler> handlers) {
  return std::make_shared<local::LocalLanguage>(std::move(front_end), std::move(handlers));
}

}  // namespace cairn
