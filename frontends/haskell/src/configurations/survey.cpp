#include "configurations/survey.hpp"

#include <algorithm>
#include <map>

#include "cairn/framework/errors.hpp"
#include "configurations/dependence.hpp"
#include "configurations/pass.hpp"
#include "configurations/sharing.hpp"
#include "modules/lookup.hpp"

namespace cairn::haskell {
namespace {

/// Runs passes until each declaration has been checked in all its configurations.
class Surveyor {
 public:
  Surveyor(const Language& language, Workspace& workspace, FileId file, CheckOptions options,
           bool wants_types)
      : language_(language),
        home_(workspace),
        file_(file),
        options_(std::move(options)),
        wants_types_(wants_types) {
    options_.engine.reviewer = nullptr;

    survey_.allowed = read_assumptions(options_.configurations, conditions_);
  }

  std::optional<Survey> run() {
    try {
      while (!cover()) {
        survey_.faults.clear();
        types_.clear();
      }
    } catch (const LimitError& error) {
      survey_.diagnostics.emplace_back(codes::limit, error.span.file ? error.span : Span{file_, 0, 0},
                                       error.what());
      return std::move(survey_);
    }
    if (conditions_.dimensions().empty()) return std::nullopt;
    std::map<std::pair<std::uint32_t, std::string>, std::string> in_order;
    for (auto& [name, found] : types_)
      in_order[{found.offset, name}] = choice_type(conditions_, std::move(found.variants));
    for (const auto& [key, type] : in_order) {
      if (!type.empty()) survey_.types.push_back(named_type(key.second, type));
    }
    return std::move(survey_);
  }

 private:
  struct Typing {
    std::uint32_t offset = 0;
    TypeVariants variants;
  };

  std::size_t split_count() const {
    std::size_t count = 0;
    for (const Plan& plan : plans_) count += plan.split_count();
    return count;
  }

  /// Returns false if it has to start again, because more had to be split.
  bool cover() {
    const Dependence dependence(plans_, conditions_);
    const std::pair known(split_count(), plans_.size());
    std::vector<Condition> left(dependence.size(), survey_.allowed);
    while (const std::optional<Decision> decision = next_decision(dependence, left)) {
      Workspace workspace;
      Pass pass(home_, plans_, survey_, options_.configurations, *decision);
      Build build(language_, workspace, options_, &pass);
      Module& entry = build.check(workspace.sources.adopt(home_.sources, {file_, 0, 0}).file);
      const std::map<const Module*, Condition> imported = review(build, entry);
      if (split_count() != known.first || (known.first > 0 && plans_.size() != known.second)) return false;
      const std::vector<Condition> alike = dependence.alike(*decision);
      const auto alike_at = [&](Span span) {
        const std::optional<std::size_t> plan = pass.number_of(span.file);
        return alike[plan ? dependence.part_at(*plan, span.begin) : 0];
      };
      const auto [fatal, is_cut_short] = note_fatal(build, imported, alike[0], *decision);
      for (std::size_t part = 0; part < left.size(); ++part)
        left[part] =
            conditions_.without(left[part], is_cut_short ? fatal : conditions_.either(fatal, alike[part]));
      if (is_cut_short) continue;
      for (const auto& [module, when] : imported) note_diagnostics(*module);
      for (const Fault& fault : pass.faults) {
        const auto owner = std::ranges::find_if(
            imported, [&](const auto& module) { return module.first->file == fault.span.file; });
        note(workspace, fault,
             conditions_.both(alike_at(fault.span), owner == imported.end() ? always : owner->second));
      }
      if (wants_types_ && entry.state == Module::State::checked) note_types(entry, alike_at);
    }
    return true;
  }

  /// Counts a pass. A large file gets fewer, and starting again does not renew the budget.
  bool is_spent() {
    constexpr std::size_t for_starting_again = 64;
    ++passes_;
    return passes_ > limits::split_variants + for_starting_again ||
           (passes_ > for_starting_again &&
            passes_ * home_.sources[file_].text().size() > limits::file_bytes);
  }

  /// One that serves as many parts as it can.
  std::optional<Decision> next_decision(const Dependence& dependence, const std::vector<Condition>& left) {
    std::optional<Decision> decision;
    Condition latest = never;
    for (std::size_t part = 0; dependence.needs_check(part); ++part) {
      if (!left[part] || left[part] == latest) continue;
      if (!decision && is_spent()) give_up(dependence, part);
      conditions_.satisfy(latest = left[part], decision ? *decision : decision.emplace());
    }
    return decision;
  }

  [[noreturn]] void give_up(const Dependence& dependence, std::size_t part) {
    Span place;
    for (std::size_t plan = 0; plan < plans_.size(); ++plan) {
      for (const Chunk& chunk : plans_[plan].outline().chunks()) {
        if (part > 0 && dependence.part_at(plan, chunk.span.begin) == part) place = chunk.reach;
      }
    }
    throw limit_at(
        place,
        "too many configurations of this would have to be checked one by one; fix some names with -D and -U");
  }

  /// Notes the obstacles and the errors that hide all else. Returns where they hold, and whether one of them
  /// kept this pass from its end.
  std::pair<Condition, bool> note_fatal(Build& build, const std::map<const Module*, Condition>& imported,
                                        Condition everywhere, const Decision& decision) {
    std::pair found(never, false);
    for (const auto& [module, is_imported] : imported) {
      Plan* plan = build.pass->plan(module->file);
      Condition where = conditions_.both(everywhere, is_imported);
      for (const syntax::Obstacle& obstacle :
           plan != nullptr ? plan->source().obstacles : std::vector<syntax::Obstacle>()) {
        note(home_, {Fault::Kind::fatal, obstacle.diagnostic.span, {}, obstacle.when}, where);
        found.first = conditions_.either(found.first, conditions_.both(where, obstacle.when));
      }
      if (module->state != Module::State::broken) continue;
      for (const Diagnostic& error :
           std::span(module->diagnostics).last(module->diagnostics.empty() ? 0 : 1)) {
        if (error.code.stage == Stage::limit)
          throw limit_at(home_.sources.adopt(build.workspace.sources, error.span), error.message);
        if (plan != nullptr) where = conditions_.both(where, alike_before(*plan, error.span, decision));
        note(build.workspace, {Fault::Kind::fatal, error.span, {}, always}, where);
      }
      found = {conditions_.either(found.first, where), true};
    }
    return found;
  }

  /// Where the text that leads to a syntax error is the same.
  Condition alike_before(Plan& plan, Span error, const Decision& decision) {
    const std::vector<Chunk>& chunks = plan.outline().chunks();
    const std::size_t position = plan.outline().position_of(error.begin);
    const std::size_t first =
        position > 0 && error.begin == chunks[position].span.begin ? position - 1 : position;
    Condition all = always;
    for (const std::uint32_t conditional : plan.split_in(chunks[first].reach.through(chunks[position].reach)))
      all = conditions_.both(all, plan.alike(conditional, decision));
    return all;
  }

  static void note_diagnostics(const Module& module) {
    Pass& pass = *module.build.pass;
    for (const Diagnostic& found : module.diagnostics) {
      const bool may_move = found.code.stage == Stage::type && found.severity == Severity::error;
      pass.faults.push_back(
          {may_move ? Fault::Kind::type : Fault::Kind::fixed, found.span, found.span, pass.at(found.span)});
    }
  }

  void note(const Workspace& from, Fault fault, Condition where) {
    fault.when = conditions_.both(fault.when, where);
    if (!conditions_.both(fault.when, survey_.allowed)) return;
    if (&from != &home_) fault.span = home_.sources.adopt(from.sources, fault.span);
    const auto plan = std::ranges::find(plans_, fault.span.file, &Plan::file);
    fault.declaration = plan == plans_.end() ? fault.span : plan->outline().declaration_at(fault.span.begin);
    survey_.faults.push_back(fault);
  }

  template <typename AlikeAt>
  void note_types(Module& module, const AlikeAt& alike_at) {
    Build& build = module.build;
    for (const Namespace::Entry& entry : module.defined_here.values.entries()) {
      const Entity& entity = build[entry.entity];
      if (entity.kind != Entity::Kind::variable) continue;
      const Condition under =
          conditions_.both(conditions_.both(entry.when, plans_[0].alive()), alike_at(entity.span));
      Typing& typing =
          types_.try_emplace(std::string(build.text(entity.name)), Typing{entity.span.begin}).first->second;
      typing.offset = std::min(typing.offset, entity.span.begin);
      if (entity.scheme || !build.pass->solution) {
        const bool is_known = entity.scheme && entity.scheme != build.types().error_scheme();
        typing.variants.emplace_back(
            under, is_known ? TypePrinter(build.workspace, type_syntax()).print(entity.scheme)
                            : std::string(doubtful_type));
        continue;
      }
      const Binder& binder = module.inference.problem->binders[module.inference.binders[entry.entity.index]];
      for (auto& variant :
           print_variants(*build.pass->solution, binder, under, build.workspace, type_syntax()))
        typing.variants.push_back(std::move(variant));
    }
  }

  const Language& language_;
  Workspace& home_;
  FileId file_;
  CheckOptions options_;
  bool wants_types_;
  Survey survey_{std::make_shared<Conditions>()};
  Conditions& conditions_ = *survey_.conditions;
  std::deque<Plan> plans_;
  std::map<std::string, Typing> types_;
  std::size_t passes_ = 0;
};

}  // namespace

std::optional<Survey> survey_file(const Language& language, Workspace& workspace, FileId file,
                                  const CheckOptions& options, bool wants_types) {
  return Surveyor(language, workspace, file, options, wants_types).run();
}

}  // namespace cairn::haskell
