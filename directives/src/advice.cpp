#include <fmt/format.h>

#include <algorithm>
#include <deque>
#include <filesystem>

#include "cairn/framework/errors.hpp"
#include "classes/messages.hpp"
#include "feedback.hpp"
#include "repairs.hpp"
#include "script.hpp"
#include "shelf.hpp"

namespace cairn {
namespace directive {
namespace {

/// One file in one module's scope, with what has been made of it.
struct Source {
  Source(const DirectiveFile& file, AdvisedModule& module, Reading::Manner manner,
         std::vector<Diagnostic>& problems, bool is_built_in)
      : reading(file, module, manner, problems), repairs(reading, is_built_in) {}

  const std::vector<TypeRule>& rules(const Problem* problem, const Solution* solution) {
    if (compiled) return *compiled;
    reading.use_solution(problem, solution);
    compiled = compile_rules(reading);
    reading.use_solution(nullptr, nullptr);
    return *compiled;
  }

  Reading reading;
  Repairs repairs;
  ClassDirectives classes;
  std::optional<std::vector<TypeRule>> compiled;
};

class ModuleAdvice final : public Advice {
 public:
  ModuleAdvice(AdvisedModule module, const DirectiveOptions& options, std::shared_ptr<Shelf> shelf)
      : module_(std::move(module)), options_(options), shelf_(std::move(shelf)) {
    find_sources();
    ClassDirectives classes;
    for (Source* source : in_force_) {
      const ClassDirectives& own = source->classes;
      classes.laws.insert(classes.laws.end(), own.laws.begin(), own.laws.end());
      classes.defaults.insert(classes.defaults.end(), own.defaults.begin(), own.defaults.end());
      classes.improves = classes.improves && own.improves;
      for (const Section* section : source->reading.sections) read_heuristics(*section, source->reading);
    }
    reconcile(module_.workspace, classes, problems_);
    if (!classes.laws.empty() || !classes.defaults.empty())
      policy_.emplace(module_.workspace, std::move(classes));
  }

  bool has_class_policy() const override { return policy_.has_value(); }

  Solution solve(Problem& problem, const Engine& given, std::vector<Diagnostic>& warnings) override {
    problem.advice = this;
    problem.class_policy = policy_ ? &*policy_ : nullptr;
    Engine engine = given;

    if (chosen_ && !engine.is_for_verdict) {
      engine.solver = chosen_->solver;
      engine.reviewer = chosen_->reviewer;
    }
    for (std::size_t index = 0; !trusts_.empty() && index < problem.constraints.size(); ++index) {
      Origin& origin = problem.constraints[ConstraintId(index)].origin;
      if (const auto found = trusts_.find(origin.reason); found != trusts_.end())
        origin.trust = found->second;
    }
    Solution solution = engine.solve(problem);
    if (!solution.conflicts.empty() && !engine.is_for_verdict) {
      std::vector<const TypeRule*> rules;
      for (Source* source : in_force_) {
        for (const TypeRule& rule : source->rules(&problem, &solution)) rules.push_back(&rule);
      }
      script_conflicts(problem, solution, engine, rules, policy_ ? &*policy_ : nullptr);
    }
    if (policy_) {
      explain_narrowings(*policy_, problem, solution);
      check_signatures(*policy_, problem, solution);
      warn_of_defaults(*policy_, problem, solution, warnings);
    }
    return solution;
  }

  void finish(const Problem* problem, const Solution* solution) override {
    if (module_.options.engine.is_for_verdict) return;
    for (Source& source : own_) {
      if (source.reading.manner == Reading::Manner::silent) continue;
      const std::vector<TypeRule>& rules = source.rules(problem, solution);
      if (options_.is_strict) warn_of_hidden_rules(rules);
      source.reading.use_solution(problem, solution);
      source.repairs.read_all(options_.is_strict);
      source.reading.use_solution(nullptr, nullptr);
    }
  }

  const std::vector<Diagnostic>& diagnostics() const override { return problems_; }

  std::vector<Sibling> siblings_of(const Problem& problem, SiteId use) override {
    const Matcher matcher(&problem);
    std::vector<Sibling> siblings;
    if (!matcher.key(use)) return siblings;
    for (Repairs* source : repairs()) {
      for (const Repairs::Name& name :
           source->siblings_of(matcher.key(use), matcher.opened(use).gaps.front())) {
        const std::string& text = name.term.gaps.front();
        if (name.scheme && name.scheme != problem.types().error_scheme() &&
            std::ranges::count(siblings, text, &Sibling::name) == 0)
          siblings.push_back({text, name.scheme});
      }
    }
    return siblings;
  }

  std::vector<Rewriting> rewritings(const Problem& problem, SiteId site) override {
    return rewrite(module_.language, problem, site, repairs());
  }

  std::optional<Feedback> feedback(const Incident& incident) override {
    for (const Source* source : in_force_) {
      for (const Section* section : source->reading.sections) {
        for (const FeedbackText& rule : section->feedback) {
          if (std::optional<Feedback> said = feedback_of(rule, incident)) return said;
        }
      }
    }
    return std::nullopt;
  }

  Slips slips() override {
    // A language without a built-in file still gets the general searches.
    const bool is_on = options_.has_built_in && built_in() == nullptr;
    Slips all{is_on, is_on, is_on, is_on, is_on, {}, {}, {}, {}};
    const auto append = [](auto& to, const auto& from) { to.insert(to.end(), from.begin(), from.end()); };
    for (const Source* source : with_built_in()) {
      for (const Section* section : source->reading.sections) {
        if (!section->search) continue;
        const Slips& more = *section->search;
        for (const auto flag : {&Slips::regroups, &Slips::rearranges, &Slips::substitutes,
                                &Slips::changes_parameters, &Slips::changes_declarations})
          all.*flag = all.*flag || more.*flag;
        for (const auto list : {&Slips::joiners, &Slips::conversions, &Slips::empty_values})
          append(all.*list, more.*list);
        append(all.counterparts, more.counterparts);
      }
    }
    return all;
  }

 private:
  Source* add(const DirectiveFile& file, Reading::Manner manner) {
    Source& source = own_.emplace_back(file, module_, manner, problems_, false);
    source.classes = resolve_classes(source.reading, imported_files_);
    return &source;
  }

  /// Added files come first, then the module's own, then those of its imports in order.
  void find_sources() {
    const auto add_once = [](auto& list, const auto& item) {
      if (std::ranges::count(list, item) == 0) list.push_back(item);
    };
    for (const Advice* other : module_.imports) {
      const auto& imported = static_cast<const ModuleAdvice&>(*other);
      imported_files_.push_back(imported.module_.file);
      imported_files_.insert(imported_files_.end(), imported.imported_files_.begin(),
                             imported.imported_files_.end());
      for (Source* source : imported.passed_on_) add_once(passed_on_, source);
    }
    std::ranges::sort(imported_files_);
    imported_files_.erase(std::unique(imported_files_.begin(), imported_files_.end()), imported_files_.end());
    const std::string& path = module_.workspace.sources[module_.file].path();
    if (const DirectiveFile* beside =
            shelf_->file(std::filesystem::path(path).replace_extension(".cairn.yaml").string())) {
      passed_on_.insert(passed_on_.begin(), add(*beside, Reading::Manner::strict));
      passed_on_.front()->reading.is_beside_module = true;
    }
    for (const std::string& entry : options_.files) {
      const bool is_pack = is_pack_name(entry);
      const DirectiveFile* file = is_pack ? shelf_->pack(module_.language, entry) : shelf_->file(entry);
      const auto is_it = [&](const Source* source) { return &source->reading.file == file; };
      if (file == nullptr && !is_pack && module_.is_entry)
        problems_.push_back(
            complaint({module_.file, 0, 0}, fmt::format("there is no directive file {}", entry)));
      if (file == nullptr || std::ranges::any_of(passed_on_, is_it) || std::ranges::any_of(in_force_, is_it))
        continue;
      // A pack is known to be sound, so it is read only once there is an error to word.
      in_force_.push_back(add(*file, module_.is_entry && options_.is_strict ? Reading::Manner::strict
                                     : module_.is_entry && !is_pack         ? Reading::Manner::lenient
                                                                            : Reading::Manner::silent));
    }
    in_force_.insert(in_force_.end(), passed_on_.begin(), passed_on_.end());
  }

  /// What an earlier file chose stands.
  void read_heuristics(const Section& section, Reading& reading) {
    const bool is_own = &reading.module == &module_;
    const Reasons& reasons = module_.workspace.reasons;
    for (const auto& [name, trust] : section.trusts) {
      std::vector<std::string_view> known;
      for (std::size_t reason = 0; reason < reasons.size(); ++reason) {
        if (known.emplace_back(reasons[static_cast<Reason>(reason)].name) == name.value)
          trusts_.emplace(static_cast<Reason>(reason), trust);
      }
      if (is_own && std::ranges::count(known, name.value) == 0)
        reading.report(complaint(name.span, fmt::format("no constraint has the reason `{}`", name.value),
                                 suggestion(name.value, known)));
    }
    if (section.chain.value.empty() || !options_.engine_for) return;
    try {
      const Engine engine = options_.engine_for(section.chain.value);
      if (!chosen_ && !options_.keeps_heuristics) chosen_ = engine;
    } catch (const MisuseError& error) {
      if (is_own) reading.report(complaint(section.chain.span, error.what()));
    }
  }

  Source* built_in() {
    const DirectiveFile* file =
        options_.has_built_in && !built_in_ ? shelf_->pack(module_.language, "built-in") : nullptr;
    if (file != nullptr) built_in_.emplace(*file, module_, Reading::Manner::silent, problems_, true);
    return built_in_ ? &*built_in_ : nullptr;
  }

  std::vector<Source*> with_built_in() {
    std::vector<Source*> sources = in_force_;
    if (built_in() != nullptr) sources.push_back(built_in());
    return sources;
  }

  std::vector<Repairs*> repairs() {
    std::vector<Repairs*> all;
    for (Source* source : with_built_in()) all.push_back(&source->repairs);
    return all;
  }

  AdvisedModule module_;
  const DirectiveOptions& options_;
  std::shared_ptr<Shelf> shelf_;
  std::vector<Diagnostic> problems_;
  std::deque<Source> own_;
  std::optional<Source> built_in_;
  std::vector<Source*> in_force_;
  /// Those that follow the module into its importers.
  std::vector<Source*> passed_on_;
  std::vector<FileId> imported_files_;
  std::optional<Policy> policy_;
  std::optional<Engine> chosen_;
  std::map<Reason, Trust> trusts_;
};

class FileAdvisor final : public Advisor {
 public:
  explicit FileAdvisor(DirectiveOptions options) : options_(std::move(options)) {}

  std::unique_ptr<Advice> advise(AdvisedModule module) const override {
    return std::make_unique<ModuleAdvice>(std::move(module), options_, shelf_);
  }

 private:
  DirectiveOptions options_;
  std::shared_ptr<Shelf> shelf_ = std::make_shared<Shelf>(options_.unsaved);
};

}  // namespace
}  // namespace directive

std::shared_ptr<const Advisor> directives(DirectiveOptions options) {
  return std::make_shared<directive::FileAdvisor>(std::move(options));
}

bool is_pack_name(const std::string& entry) {
  std::error_code absent;
  return entry.find_first_of("./") == std::string::npos && !std::filesystem::is_regular_file(entry, absent);
}

}  // namespace cairn
