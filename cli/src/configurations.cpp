#include "configurations.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <map>

#include "cairn/framework/errors.hpp"
namespace cairn {
namespace {

/// With more faults than this, one example shows as many as it can.
constexpr std::size_t few_faults = 16;
/// With more dimensions than this, an example leaves out those that are false and do not matter.
constexpr std::size_t few_dimensions = 64;
constexpr std::size_t most_fixes_surveyed = 24;

void move_to(Sources& sources, const Sources& from, Diagnostic& diagnostic) {
  for_each_span(diagnostic, [&](Span& span) { span = sources.adopt(from, span); });
}

bool overlap(const Span& a, const Span& b) {
  return a.file == b.file && (a.begin == b.begin || (a.begin < b.end && b.begin < a.end));
}

/// How surely the diagnostic is about the fault; 0 if it is not.
int likeness(const Fault& fault, const Diagnostic& found) {
  if (fault.kind != Fault::Kind::type) {
    const bool is_fatal = found.code.stage <= Stage::syntax || found.code.stage >= Stage::unsupported;
    return found.span == fault.span ? 5 : fault.kind == Fault::Kind::fatal && is_fatal ? 1 : 0;
  }
  if (found.code.stage != Stage::type || found.severity != Severity::error) return 0;
  const auto has_note_in = [&](const Span& place) {
    return std::ranges::any_of(found.related, [&](const Related& note) { return overlap(note.span, place); });
  };
  if (overlap(found.span, fault.span)) return 5;
  if (has_note_in(fault.span)) return 4;
  return overlap(found.span, fault.declaration) ? 3 : has_note_in(fault.declaration) ? 2 : 1;
}

class Reporter {
 public:
  Reporter(Checked surveyed, Survey survey, const Request& request, const CheckOne& check_one)
      : surveyed_(std::move(surveyed)),
        survey_(std::move(survey)),
        conditions_(*survey_.conditions),
        request_(request),
        check_one_(check_one) {}

  Checked run() {
    merge_faults();
    try {
      for (std::size_t fault = 0; fault < survey_.faults.size(); ++fault) explain(fault);
      for (Finding& finding : findings_) finish(finding);
    } catch (const LimitError& error) {
      survey_.diagnostics.emplace_back(codes::limit, Span{surveyed_.file, 0, 0}, error.what());
    }
    if (!first_ && request_.wants_program) {
      Decision any;
      conditions_.satisfy(conditions_.without(survey_.allowed, fatal_), any);
      first_ = check_one_(any);
    }
    Checked result =
        first_ ? std::move(*first_)
               : Checked{surveyed_.language, std::make_unique<Workspace>(), nullptr, {request_.path}};
    result.report.types = std::move(survey_.types);
    result.report.diagnostics = std::move(survey_.diagnostics);
    for (Finding& finding : findings_) result.report.diagnostics.push_back(std::move(finding.diagnostic));
    result.file = result.workspace->sources.adopt(sources(), {surveyed_.file, 0, 0}).file;
    for (Diagnostic& diagnostic : result.report.diagnostics)
      move_to(result.workspace->sources, sources(), diagnostic);
    put_in_source_order(result.report.diagnostics);
    return result;
  }

 private:
  struct Example {
    Decision decision;
    std::vector<Diagnostic> diagnostics;
  };
  struct Finding {
    Diagnostic diagnostic;
    Condition when;
    std::size_t example = 0;
  };

  Sources& sources() const { return surveyed_.workspace->sources; }

  void merge_faults() {
    std::map<std::tuple<FileId, std::uint32_t, std::uint32_t, Fault::Kind>, Fault> by_place;
    for (const Fault& fault : survey_.faults) {
      Fault& known =
          by_place.try_emplace({fault.span.file, fault.span.begin, fault.span.end, fault.kind}, fault)
              .first->second;
      known.when = conditions_.either(known.when, fault.when);
      if (fault.kind == Fault::Kind::fatal) fatal_ = conditions_.either(fatal_, fault.when);
    }
    survey_.faults.clear();
    for (const auto& [place, fault] : by_place) survey_.faults.push_back(fault);
  }

  /// One in which the fault stands as much alone as it can.
  std::optional<Decision> example_of(std::size_t position) {
    const Fault& fault = survey_.faults[position];
    Condition where = conditions_.both(fault.when, survey_.allowed);
    if (fault.kind != Fault::Kind::fatal) where = conditions_.without(where, fatal_);
    for (const Fault& other : survey_.faults) {
      const bool is_in_the_way = other.declaration == fault.declaration || other.kind == Fault::Kind::fatal ||
                                 survey_.faults.size() <= few_faults;
      if (const Condition apart = is_in_the_way ? conditions_.without(where, other.when) : never)
        where = apart;
    }
    Decision decision;
    if (!conditions_.satisfy(where, decision)) return std::nullopt;
    Span latest = fault.declaration;
    for (const Fault& other : std::span(survey_.faults).subspan(position)) {
      if (survey_.faults.size() <= few_faults || other.kind == Fault::Kind::fatal ||
          other.declaration == latest)
        continue;
      if (conditions_.satisfy(other.when, decision)) latest = other.declaration;
    }
    return decision;
  }

  /// The diagnostic most like the fault, and how like it is.
  static std::pair<const Diagnostic*, int> best_for(const Fault& fault, const Example& example) {
    const auto rank = [&](const Diagnostic& found) {
      return std::pair(likeness(fault, found), -std::abs(std::int64_t{found.span.begin} - fault.span.begin));
    };
    const auto best = std::ranges::max_element(example.diagnostics, {}, rank);
    return best == example.diagnostics.end() ? std::pair<const Diagnostic*, int>()
                                             : std::pair(&*best, likeness(fault, *best));
  }

  void explain(std::size_t position) {
    const Fault& fault = survey_.faults[position];
    const auto holds_in = [&](const Fault& any, const Example& example) {
      return conditions_.holds(any.when, example.decision);
    };
    for (std::size_t number = 0; number < examples_.size(); ++number) {
      if (!holds_in(fault, examples_[number])) continue;
      const auto [found, score] = best_for(fault, examples_[number]);
      const bool is_alone = std::ranges::none_of(survey_.faults, [&](const Fault& other) {
        return other.declaration == fault.declaration && other.when != fault.when &&
               holds_in(other, examples_[number]);
      });
      if (score >= (is_alone ? 3 : 5)) return add(*found, fault.when, number);
    }
    const std::optional<Decision> decision = example_of(position);
    if (!decision) return;
    const std::size_t number = example_for(*decision);
    const Example& example = examples_[number];
    const auto is_claimed = [&](const Diagnostic& found, int score) {
      return std::ranges::any_of(survey_.faults, [&](const Fault& other) {
        return likeness(other, found) > score && holds_in(other, example);
      });
    };
    const auto [best, score] = best_for(fault, example);
    // A fault that only follows from another is not reported by a plain check, and needs no words.
    if (score >= 3 || (score > 0 && !is_claimed(*best, score))) add(*best, fault.when, number);
    for (const Diagnostic& other : example.diagnostics) {
      if (const int own = likeness(fault, other); own >= 3 && !is_claimed(other, own))
        add(other, fault.when, number);
    }
  }

  std::size_t example_for(const Decision& decision) {
    const auto is_alike = [&](const Example& known) {
      const auto within = [](const Decision& a, const Decision& b) {
        return std::ranges::all_of(a, [&](const auto& entry) {
          return !entry.second || (b.contains(entry.first) && b.at(entry.first));
        });
      };
      return within(known.decision, decision) && within(decision, known.decision);
    };
    if (const auto known = std::ranges::find_if(examples_, is_alike); known != examples_.end())
      return static_cast<std::size_t>(known - examples_.begin());
    if (examples_.size() == limits::example_variants)
      throw LimitError(fmt::format("there are more errors, in other configurations than the {} shown",
                                   limits::example_variants));
    Checked checked = check_one_(decision);
    Example& example = examples_.emplace_back(Example{decision, checked.report.diagnostics});
    for (Diagnostic& diagnostic : example.diagnostics)
      move_to(sources(), checked.workspace->sources, diagnostic);
    if (!first_) first_ = std::move(checked);
    return examples_.size() - 1;
  }

  void add(const Diagnostic& found, Condition when, std::size_t example) {
    const auto known = std::ranges::find_if(findings_, [&](const Finding& other) {
      return other.diagnostic.span == found.span && other.diagnostic.code.stage == found.code.stage;
    });
    if (known == findings_.end()) return findings_.push_back({found, when, example});
    known->when = conditions_.either(known->when, when);
  }

  void finish(Finding& finding) {
    Diagnostic& diagnostic = finding.diagnostic;
    std::erase_if(diagnostic.fixes, [&](const Fix& fix) { return !is_harmless(fix); });
    const bool is_fatal = conditions_.implies(conditions_.both(finding.when, survey_.allowed), fatal_);
    const Condition care = is_fatal ? survey_.allowed : conditions_.without(survey_.allowed, fatal_);
    if (conditions_.implies(care, finding.when)) return;
    diagnostic.when = conditions_.formula(finding.when, care);
    const Decision& decision = examples_[finding.example].decision;
    const std::vector<std::string> relevant = conditions_.dimensions_of(finding.when);
    for (const std::string& name : conditions_.dimensions()) {
      const bool is_true = decision.contains(name) && decision.at(name);
      if (is_true || conditions_.dimensions().size() <= few_dimensions ||
          std::ranges::count(relevant, name) > 0)
        diagnostic.example.emplace_back(name, is_true);
    }
  }

  /// A fix was verified in its example. It must also break no declaration in a configuration where it held.
  bool is_harmless(const Fix& fix) {
    if (++fixes_surveyed_ > most_fixes_surveyed) return false;
    Workspace workspace;
    const SourceFile& original = sources()[surveyed_.file];
    const FileId edited = workspace.sources.add(original.path(), apply_edits(original.text(), fix.edits));
    const std::optional<Survey> after =
        surveyed_.language->survey(workspace, edited, request_.options, false);
    if (!after || !after->diagnostics.empty()) return false;
    return std::ranges::all_of(after->faults, [&](const Fault& fault) {
      std::uint32_t offset = fault.span.begin;
      for (const Edit& edit : fix.edits) {
        const auto length = static_cast<std::uint32_t>(edit.text.size());
        if (offset >= edit.span.begin)
          offset = offset < edit.span.begin + length ? edit.span.begin
                                                     : offset - length + edit.span.end - edit.span.begin;
      }
      Condition was_broken = conditions_.either(fatal_, ~survey_.allowed);
      for (const Fault& old : survey_.faults) {
        if (old.declaration.contains({surveyed_.file, offset, offset}))
          was_broken = conditions_.either(was_broken, old.when);
      }
      return fault.span.file != edited ||
             conditions_.implies(conditions_.adopt(*after->conditions, fault.when), was_broken);
    });
  }

  Checked surveyed_;
  Survey survey_;
  Conditions& conditions_;
  const Request& request_;
  const CheckOne& check_one_;
  Condition fatal_ = never;
  std::vector<Example> examples_;
  std::optional<Checked> first_;
  std::vector<Finding> findings_;
  std::size_t fixes_surveyed_ = 0;
};

}  // namespace

Checked report_configurations(Checked surveyed, Survey survey, const Request& request,
                              const CheckOne& check_one) {
  return Reporter(std::move(surveyed), std::move(survey), request, check_one).run();
}

}  // namespace cairn
