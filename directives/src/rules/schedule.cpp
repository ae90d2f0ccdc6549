#include "rules/schedule.hpp"

#include <algorithm>
#include <unordered_set>

namespace cairn::directive {
namespace {

constexpr std::size_t no_operand = SIZE_MAX;

class Scheduler {
 public:
  Scheduler(Problem& problem, const Holes& holes, std::span<const TypeRule* const> rules)
      : problem_(problem), types_(problem.types()), holes_(holes), rules_(rules), matcher_(&problem) {}

  Schedule run(std::span<const ConstraintId> part) {
    for (const SiteId root : roots_of(part)) {
      for (agenda_.push_back({root}); !agenda_.empty();) {
        const Entry entry = agenda_.back();
        agenda_.pop_back();
        entry.site ? visit(entry) : add(entry);
      }
    }
    std::ranges::stable_sort(out_.tasks, {}, &Task::phase);
    for (auto& [scope, tasks] : out_.deferred) std::ranges::stable_sort(tasks, {}, &Task::phase);
    std::unordered_set<ConstraintId> replaced;
    for (const Application& application : out_.applications)
      replaced.insert(application.replaced.begin(), application.replaced.end());
    std::size_t holder = no_operand;
    for (const ConstraintId constraint : part) {
      // A constraint without a site stays behind the one before it.
      if (const SiteId site = problem_.constraints[constraint].origin.site) {
        const auto found = holders_.find(site);
        holder = found == holders_.end() ? no_operand : found->second;
      }
      if (replaced.contains(constraint)) continue;
      (holder == no_operand ? out_.tasks : out_.operands[holder])
          .push_back({Task::Kind::constraint, constraint});
    }
    return std::move(out_);
  }

 private:
  /// A site to visit, or else a task to add.
  struct Entry {
    SiteId site;
    /// The operand that was put off and holds the site.
    std::size_t holder = no_operand;
    bool is_operand = false;
    ScopeId scope;
    Task task;
  };

  std::vector<SiteId> roots_of(std::span<const ConstraintId> part) const {
    std::unordered_set<SiteId> seen;
    std::vector<SiteId> roots;
    for (const ConstraintId constraint : part) {
      for (SiteId site = problem_.constraints[constraint].origin.site; site && seen.insert(site).second;
           site = problem_.sites[site].parent) {
        if (!problem_.sites[site].parent) roots.push_back(site);
      }
    }
    return roots;
  }

  void add(const Entry& entry) {
    (entry.task.phase < default_phase ? out_.tasks : out_.deferred[problem_.scopes[entry.scope].group])
        .push_back(entry.task);
  }

  void visit(const Entry& entry) {
    if (entry.holder != no_operand) holders_[entry.site] = entry.holder;
    const std::size_t first = agenda_.size();
    if (std::optional<Application> application = find_rule(entry.site)) {
      out_.applications.push_back(std::move(*application));
      plan(out_.applications.size() - 1, entry);
    } else {
      for (SiteId child = problem_.sites[entry.site].first_child; child;
           child = problem_.sites[child].next_sibling)
        agenda_.push_back({child, entry.holder});
    }
    std::reverse(agenda_.begin() + static_cast<std::ptrdiff_t>(first), agenda_.end());
  }

  std::optional<Application> find_rule(SiteId site) const {
    const auto [written, applied] = matcher_.callees(site);
    for (const TypeRule* rule : rules_) {
      if (rule->callee && rule->callee != written && rule->callee != applied) continue;
      std::vector<Node> nodes(rule->types.size() - 1);
      if (!matcher_.match(rule->pattern, site, nodes)) continue;
      Application application{rule, site, {}, {}, {}, {}};
      for (const Node& node : nodes) application.operands.push_back(node.site);
      if (find_replaced(application)) return application;
    }
    return std::nullopt;
  }

  /// False if a name is used inside its own definition, where it has just one type.
  bool find_replaced(Application& application) const {
    std::vector<ConstraintId>& replaced = application.replaced;
    const auto is_instance = [&](ConstraintId id) {
      return std::holds_alternative<Instantiate>(problem_.constraints[id].judgement);
    };
    for (std::vector<SiteId> rest{application.root}; !rest.empty();) {
      const SiteId site = rest.back();
      rest.pop_back();
      if (problem_.sites[site].binder && std::ranges::none_of(holes_.own(site), is_instance)) return false;
      std::ranges::copy(holes_.own(site), std::back_inserter(replaced));
      for (SiteId child = problem_.sites[site].first_child; child;
           child = problem_.sites[child].next_sibling) {
        std::ranges::copy(holes_.context(child), std::back_inserter(replaced));
        if (std::ranges::count(application.operands, child) == 0) rest.push_back(child);
      }
    }
    if (replaced.empty()) return false;
    application.scope = problem_.constraints[replaced.front()].scope;
    return true;
  }

  /// Puts the application's operands and checks on the agenda, in the order of its rule.
  void plan(std::size_t position, const Entry& at) {
    Application& application = out_.applications[position];
    const TypeRule& rule = *application.rule;
    application.variables.resize(rule.variables.size());
    for (TypeId& variable : application.variables)
      variable = types_.variable(problem_.scopes[application.scope].level);
    const auto instance = [&](TypeId type) { return types_.instantiate(type, application.variables); };
    const auto check = [&](const Judgement& judgement, std::uint8_t phase, const Step* step) {
      const ConstraintId id = problem_.constraints.add({judgement, application.scope, {application.root}});
      agenda_.push_back(
          {{}, no_operand, false, application.scope, {Task::Kind::check, id, phase, position, step}});
    };
    const auto tie = [&](std::size_t meta, std::uint8_t phase) {
      const SiteId site = meta < application.operands.size() ? application.operands[meta] : application.root;
      // A variable that nothing has decided cannot fail, so it is tied before any phase can need it.
      const TypeId type = rule.types[meta];
      const bool is_new = types_[type].kind == TypeKind::bound && std::ranges::count(rule.types, type) == 1 &&
                          (site != application.root || rule.asks_context);
      check(Equal{problem_.sites[site].type, instance(type)}, is_new ? 0 : phase, nullptr);
    };
    const auto is_equation = [](const Step& step) { return step.kind == Step::Kind::equation; };
    const auto first_equation = std::ranges::find_if(rule.steps, is_equation);
    std::uint8_t first_phase = first_equation == rule.steps.end() ? default_phase : first_equation->phase;
    std::uint8_t last_phase = default_phase;
    for (const Step& step : rule.steps) {
      if (is_equation(step)) first_phase = std::min(first_phase, step.phase);
      last_phase = std::max(last_phase, step.phase);
    }

    const std::size_t whole = application.operands.size();
    for (std::size_t meta = 0; meta < whole; ++meta) {
      const auto places_it = [&](const Step& step) {
        return step.kind == Step::Kind::operand && step.meta == meta;
      };
      if (std::ranges::none_of(rule.steps, places_it))
        agenda_.push_back({application.operands[meta], at.holder, true});
    }
    // The operand of another rule has no context until that rule's checks come.
    const bool ties_whole_first = rule.asks_context || at.is_operand;
    bool is_tied = false;
    const auto tie_all = [&] {
      for (std::size_t meta = 0; !is_tied && meta < whole + (ties_whole_first ? 1 : 0); ++meta)
        tie(meta, first_phase);
      is_tied = true;
    };
    bool has_checked = false;
    for (const Step& step : rule.steps) {
      if (step.kind == Step::Kind::operand) {
        place_operand(application, application.operands[step.meta], at.holder, has_checked);
        continue;
      }
      tie_all();
      has_checked = has_checked || (is_equation(step) && step.phase == default_phase);
      if (is_equation(step)) {
        check(Equal{instance(step.left), instance(step.right)}, step.phase, &step);
      } else {
        check(Prove{instance(step.left)}, last_phase, &step);
      }
    }
    tie_all();
    if (!ties_whole_first) tie(whole, last_phase);
  }

  void place_operand(const Application& application, SiteId operand, std::size_t holder, bool is_put_off) {
    if (is_put_off) {
      holder = out_.operands.size();
      out_.operands.emplace_back();
      agenda_.push_back({{},
                         no_operand,
                         false,
                         application.scope,
                         {Task::Kind::operand, {}, default_phase, holder, nullptr}});
    }
    agenda_.push_back({operand, holder, true});
  }

  Problem& problem_;
  TypeStore& types_;
  const Holes& holes_;
  std::span<const TypeRule* const> rules_;
  Matcher matcher_;
  Schedule out_;
  std::vector<Entry> agenda_;
  std::unordered_map<SiteId, std::size_t> holders_;
};

}  // namespace

Schedule make_schedule(Problem& problem, const Holes& holes, std::span<const ConstraintId> part,
                       std::span<const TypeRule* const> rules) {
  return Scheduler(problem, holes, rules).run(part);
}

}  // namespace cairn::directive
