#include "cairn/heuristics/repairs.hpp"

#include <algorithm>
#include <map>

#include "cairn/framework/errors.hpp"
#include "cairn/solvers/solvers.hpp"
#include "repairs/explore.hpp"
#include "repairs/verifier.hpp"

namespace cairn {
namespace repairs {
namespace {

constexpr std::size_t steps_per_file = 1'000'000;
constexpr std::size_t steps_to_explore = 120'000;
constexpr std::size_t steps_to_verify = 80'000;
/// Where a recheck costs more than this, one fix for each error must do.
constexpr std::size_t dear_recheck = 4'000;
constexpr std::size_t most_fixes = 3;
constexpr std::size_t most_alternatives = 4;
/// No fix is offered that costs so much more than the best.
constexpr Cost widest_gap = 6;
/// Beside a dearer fix it is as likely that code is missing.
constexpr Cost highest_likely_cost = 18;
/// A dearer fix that removes several errors does not show them to be one mistake.
constexpr Cost highest_explaining_cost = 22;

std::size_t occurrences(std::string_view text, std::string_view part) {
  std::size_t count = 0;
  for (std::size_t at = text.find(part); at != std::string_view::npos; at = text.find(part, at + 1)) ++count;
  return count;
}

bool overlap(const Span& a, const Span& b) { return a.contains(b) || b.contains(a); }

/// The search in one file.
class Search {
 public:
  Search(Program& program, const Language& language, FileId file, std::vector<Diagnostic>& diagnostics)
      : program_(program),
        language_(language),
        diagnostics_(diagnostics),
        is_repeat_(diagnostics.size()),
        slips_(program.problem()->advice != nullptr ? program.problem()->advice->slips() : Slips()),
        constructors_(program.constructors()),
        greedy_{.order = Orders()["w"], .solver = greedy_solver(), .is_for_verdict = true},
        usual_engine_(program.recheck_with(greedy_)),
        outline_(*program.problem(), file),
        budget_(steps_per_file),
        trial_(program, language, outline_, greedy_, budget_),
        verifier_(program, outline_, file, diagnostics, budget_) {}
  ~Search() { program_.recheck_with(usual_engine_); }
  Search(const Search&) = delete;
  Search& operator=(const Search&) = delete;

  void run() {
    try {
      const TypeStore::Allowance allowance(outline_.problem().types(), limits::trial_type_nodes);
      for (const auto& [offset, failure] : find_failures()) {
        budget_.allow(steps_to_explore);
        if (budget_.is_spent()) break;
        for (const std::size_t position : failure.unknown_names)
          mend_name(diagnostics_[position], failure.root);
        if (!failure.errors.empty()) mend(failure);
      }
    } catch (const LimitError&) {
      budget_.allow(0);  // The errors stand, with the fixes found so far.
    }
    std::vector<Diagnostic> kept;
    for (std::size_t position = 0; position < diagnostics_.size(); ++position) {
      if (!is_repeat_[position]) kept.push_back(std::move(diagnostics_[position]));
    }
    diagnostics_ = std::move(kept);
  }

 private:
  /// A top-level definition with the positions of its diagnostics.
  struct Failure {
    SiteId root;
    std::vector<std::size_t> errors;
    std::vector<std::size_t> unknown_names;
  };

  /// By offset. An error belongs to the definition in which it shows, wherever it is blamed.
  std::map<std::uint32_t, Failure> find_failures() {
    std::map<std::pair<std::uint32_t, std::uint32_t>, SiteId> shows_in;
    for (const Conflict& conflict : program_.solution()->conflicts) {
      const SiteId found = outline_.problem().constraints[conflict.constraint].origin.site;
      if (!conflict.site || !found) continue;
      const Span blamed = outline_[conflict.site].span;
      if (const SiteId root = outline_.root_at(outline_[found].span))
        shows_in[{blamed.begin, blamed.end}] = root;
    }
    std::map<std::uint32_t, Failure> failures;
    for (std::size_t position = 0; position < diagnostics_.size(); ++position) {
      const Diagnostic& diagnostic = diagnostics_[position];
      const bool is_unknown = diagnostic.code.name == codes::unknown_name.name;
      SiteId root = outline_.root_at(diagnostic.span);
      if (!root || diagnostic.severity != Severity::error ||
          !(is_unknown || diagnostic.code.stage == Stage::type))
        continue;
      if (const auto found = shows_in.find({diagnostic.span.begin, diagnostic.span.end});
          found != shows_in.end())
        root = found->second;
      Failure& failure = failures[outline_[root].span.begin];
      failure.root = root;
      (is_unknown ? failure.unknown_names : failure.errors).push_back(position);
      if (!is_unknown) failing_.insert(root);
    }
    return failures;
  }

  void mend_name(Diagnostic& error, SiteId root) {
    if (budget_.is_spent() || !slips_.changes_declarations) return;
    for (Fix& fix : program_.propose_fixes(outline_.problem(), outline_.site_at(error.span), {})) {
      if (error.fixes.empty() && verifier_.removes(fix, error, root)) error.fixes.push_back(std::move(fix));
    }
  }

  /// A definition may be sound in itself and take the blame for one that uses it, which a note then names.
  SiteId failing_user(const Failure& failure) {
    const std::vector<Related>& notes = diagnostics_[failure.errors[0]].related;
    const auto is_elsewhere = [&](const Related& note) {
      const SiteId root = outline_.root_at(note.span);
      return root && root != failure.root;
    };
    const auto note = std::find_if(notes.rbegin(), notes.rend(), is_elsewhere);
    if (note == notes.rend()) return {};
    trial_.focus({&failure.root, 1});
    return trial_.conflicts().empty() ? outline_.root_at(note->span) : SiteId();
  }

  /// Adds the sound definitions through which the first of `roots` uses the others, since only they carry a
  /// change back to it.
  std::vector<SiteId> with_links(std::vector<SiteId> roots) {
    if (roots.size() == 1) return roots;
    std::vector<SiteId> reached{roots[0]};
    std::vector<std::pair<SiteId, SiteId>> uses;
    for (std::size_t next = 0; next < std::min(reached.size(), limits::definitions_in_reach); ++next) {
      const SiteId user = reached[next];
      budget_.spend((outline_[user].span.end - outline_[user].span.begin) / 8);
      for (const SiteId used : outline_.roots_used_by(user, limits::definitions_in_reach)) {
        uses.emplace_back(user, used);
        if (!failing_.contains(used) && std::ranges::count(reached, used) == 0) reached.push_back(used);
      }
    }
    for (std::size_t next = 1; next < roots.size(); ++next) {
      for (const auto& [user, used] : uses) {
        if (used == roots[next] && std::ranges::count(roots, user) == 0) roots.push_back(user);
      }
    }
    return roots;
  }

  void mend(Failure failure) {
    const SiteId blamed = failure.root;
    if (const SiteId user = failing_user(failure)) failure.root = user;
    std::vector<SiteId> roots{failure.root};
    std::vector<Suspect> suspects;
    const auto suspect = [&](const Span& span, std::size_t rank) {
      const SiteId root = outline_.root_at(span);
      const bool is_other = root != failure.root && root != blamed;
      if (!root || (is_other && (failing_.contains(root) || blamed != failure.root)) || budget_.is_spent())
        return;
      budget_.spend((outline_[root].span.end - outline_[root].span.begin) / 8);
      if (std::find(roots.begin(), roots.end(), root) == roots.end()) roots.push_back(root);
      suspects.push_back({outline_.site_at(span), rank});
    };
    for (const std::size_t position : failure.errors) {
      const Diagnostic& error = diagnostics_[position];
      suspect(error.span, 0);
      for (std::size_t i = 0; i < std::min(error.alternatives.size(), most_alternatives); ++i)
        suspect(error.alternatives[i].span, i + 1);
    }
    if (suspects.empty()) return;
    Workbench bench{outline_, language_, slips_, constructors_, Writer(outline_, language_), trial_, budget_};
    std::vector<SiteId> sites;
    for (const SiteId root : roots) outline_.descendants(root, sites);
    for (const SiteId site : sites) {
      if (outline_.is_name(site)) ++bench.uses[outline_[site].binder];
    }
    trial_.focus(with_links(roots));
    bench.site = suspects[0].site;
    if (slips_.changes_declarations) {
      for (Fix& fix : program_.propose_fixes(outline_.problem(), bench.site, trial_.conflicts()))
        bench.add(6, std::move(fix));
    }
    const bool is_only_ambiguous = trial_.mismatches() == 0 && !trial_.conflicts().empty();
    if (!is_only_ambiguous) explore(bench, roots, suspects, failure.errors.size() > 1);
    std::erase_if(bench.proposals, [&](const Proposal& proposal) { return !is_acceptable(proposal); });
    std::stable_sort(bench.proposals.begin(), bench.proposals.end(),
                     [](const Proposal& a, const Proposal& b) { return a.cost < b.cost; });

    budget_.allow(std::max(steps_to_verify, 3 * verifier_.overhead()));
    for (const std::size_t position :
         std::span(failure.errors).first(std::min(failure.errors.size(), most_alternatives)))
      name_missing_branch(diagnostics_[position]);
    if (mend_whole(failure, bench.proposals)) return;
    for (const std::size_t position : failure.errors) {
      if (failure.errors.size() > 1) mend_part(failure, diagnostics_[position], bench.proposals);
      if (diagnostics_[position].fixes.empty() && !budget_.is_spent())
        name_missing_argument(diagnostics_[position]);
    }
  }

  bool is_acceptable(const Proposal& proposal) const {
    const auto keeps_comments = [&](std::string_view opener) {
      std::size_t before = 0;
      std::size_t after = 0;
      for (const Edit& edit : proposal.fix.edits) {
        before += occurrences(outline_.text(edit.span), opener);
        after += occurrences(edit.text, opener);
      }
      return after >= before;
    };
    const auto changes_text = [&](const Edit& edit) { return edit.text != outline_.text(edit.span); };
    return proposal.cost <= highest_cost &&
           std::any_of(proposal.fix.edits.begin(), proposal.fix.edits.end(), changes_text) &&
           std::ranges::all_of(language_.comment_openers(), keeps_comments);
  }

  /// The same for fixes that differ only in blanks or in how much unchanged text their edits take in.
  std::string essence(const Fix& fix) const {
    const Span cover = fix.edits.front().span.through(fix.edits.back().span);
    std::vector<Edit> edits = fix.edits;
    for (Edit& edit : edits)
      edit.span = {cover.file, edit.span.begin - cover.begin, edit.span.end - cover.begin};
    std::string_view before = outline_.text(cover);
    std::string after = apply_edits(before, edits);
    const auto same = static_cast<std::size_t>(
        std::mismatch(before.begin(), before.end(), after.begin(), after.end()).first - before.begin());
    before.remove_prefix(same);
    after.erase(0, same);
    for (; !before.empty() && !after.empty() && before.back() == after.back(); after.pop_back())
      before.remove_suffix(1);
    std::erase(after, ' ');
    return fmt::format("{}+{}:{}", cover.begin + same, before.size(), after);
  }

  /// The cheapest of `proposals` that are `wanted` and that `verify` accepts.
  template <typename Wanted, typename Verify>
  std::vector<const Proposal*> choose(const std::vector<Proposal>& proposals, const Wanted& wanted,
                                      const Verify& verify) {
    const std::size_t most = verifier_.overhead() > dear_recheck ? 1 : most_fixes;
    std::vector<const Proposal*> chosen;
    std::set<std::string> tried;
    for (const Proposal& proposal : proposals) {
      if (chosen.size() == most || budget_.is_spent()) break;
      if (!chosen.empty() && proposal.cost > chosen[0]->cost + widest_gap) break;
      const auto is_alike = [&](const Proposal* other) {
        return other->fix.title == proposal.fix.title &&
               proposal.cost > other->cost + (other->site == proposal.site ? 0 : 2);
      };
      if (wanted(proposal, chosen.empty()) && std::none_of(chosen.begin(), chosen.end(), is_alike) &&
          tried.insert(essence(proposal.fix)).second && verify(proposal.fix))
        chosen.push_back(&proposal);
    }
    return chosen;
  }

  void attach(const std::vector<const Proposal*>& chosen, Diagnostic& error) const {
    for (const Proposal* proposal : chosen) {
      error.fixes.push_back(proposal->fix);
      if (proposal->is_directed && std::ranges::count(error.hints, proposal->fix.title) == 0)
        error.hints.push_back(proposal->fix.title);
    }
    const bool is_plain =
        error.code.name == codes::type_mismatch.name || error.code.name == codes::infinite_type.name;
    if (chosen.empty() || chosen[0]->headline.empty() || !is_plain ||
        !outline_[chosen[0]->site].span.contains(error.span))
      return;
    error.code = chosen[0]->code;
    error.message = chosen[0]->headline;
  }

  bool mend_whole(const Failure& failure, const std::vector<Proposal>& proposals) {
    const auto wanted = [&](const Proposal& proposal, bool is_first) {
      return !proposal.is_partial &&
             (failure.errors.size() == 1 || !is_first || proposal.cost <= highest_explaining_cost);
    };
    const std::vector<const Proposal*> chosen = choose(
        proposals, wanted, [&](const Fix& fix) { return verifier_.mends_definition(fix, failure.root); });
    if (chosen.empty()) return false;
    const auto nearest =
        std::find_if(failure.errors.begin(), failure.errors.end(), [&](std::size_t position) {
          return overlap(outline_[chosen[0]->site].span, diagnostics_[position].span);
        });
    const auto scripted = std::ranges::find_if(failure.errors, [&](std::size_t position) {
      const std::string_view code = diagnostics_[position].code.name;
      return code == codes::type_rule.name || code == codes::class_rule.name;
    });
    const std::size_t kept = scripted != failure.errors.end()  ? *scripted
                             : nearest != failure.errors.end() ? *nearest
                                                               : failure.errors[0];
    // A solver without heuristics is chosen for its own placing of errors, so all of them stand.
    for (const std::size_t position : failure.errors)
      is_repeat_[position] = usual_engine_.reviewer && position != kept;
    attach(chosen, diagnostics_[kept]);
    if (chosen[0]->cost > highest_likely_cost) name_missing_argument(diagnostics_[kept]);
    return true;
  }

  void mend_part(const Failure& failure, Diagnostic& error, const std::vector<Proposal>& proposals) {
    const auto wanted = [&](const Proposal& proposal, bool /*is_first*/) {
      const Site& site = outline_[proposal.site];
      const bool is_word = site.role == Role::operation || site.role == Role::function;
      return proposal.is_partial && proposal.cost <= highest_explaining_cost &&
             overlap(is_word ? outline_[site.parent].span : site.span, error.span);
    };
    attach(choose(proposals, wanted, [&](const Fix& fix) { return verifier_.mends_part(fix, failure.root); }),
           error);
  }

  void name_missing_branch(Diagnostic& error) const {
    SiteId site = outline_.site_at(error.span);
    if (site && outline_[site].role == Role::branch && outline_[site].kind != SiteKind::conditional)
      site = outline_[site].parent;
    if (!site || outline_[site].kind != SiteKind::conditional || outline_.children(site).size() != 2) return;
    const SiteId branch = outline_.children(site).back();
    for (const Conflict& conflict : trial_.conflicts()) {
      const Constraint& constraint = outline_.problem().constraints[conflict.constraint];
      const auto* equal = std::get_if<Equal>(&constraint.judgement);
      if (equal == nullptr) continue;
      const bool is_about_branch = equal->actual == outline_[branch].type;
      if (constraint.origin.site != site && !is_about_branch) continue;
      error.hints.push_back(fmt::format("add an `else` branch of type `{}`",
                                        print(is_about_branch ? conflict.actual : conflict.expected)));
      return;
    }
  }

  void name_missing_argument(Diagnostic& error) {
    const SiteId site = outline_.site_at(error.span);
    if (!site || !error.comparison) return;
    if ((outline_[site].kind != SiteKind::application && !outline_.is_name(site)) ||
        trial_.open({&site, 1}) >= trial_.mismatches())
      return;
    if (const TypeId argument = trial_.missing_argument(site))
      error.hints.push_back(
          fmt::format("it would fit with one more argument, of type `{}`", print(argument)));
  }

  std::string print(TypeId type) const {
    return TypePrinter(outline_.problem().workspace(), language_.type_syntax(), limits::quoted_type_nodes)
        .print(type)
        .text;
  }

  Program& program_;
  const Language& language_;
  std::vector<Diagnostic>& diagnostics_;
  std::vector<bool> is_repeat_;
  std::unordered_set<SiteId> failing_;
  Slips slips_;
  std::vector<std::string> constructors_;
  Engine greedy_;
  Engine usual_engine_;
  Outline outline_;
  Budget budget_;
  Trial trial_;
  Verifier verifier_;
};

}  // namespace
}  // namespace repairs

void add_fixes(Program& program, const Language& language, Workspace& /*workspace*/, FileId file,
               std::vector<Diagnostic>& diagnostics) {
  const auto may_have_fix = [&](const Diagnostic& diagnostic) {
    return diagnostic.span.file == file &&
           (diagnostic.code.stage == Stage::type || diagnostic.code.name == codes::unknown_name.name);
  };
  if (program.problem() == nullptr) return program.add_own_fixes(diagnostics);
  if (program.solution() == nullptr || std::none_of(diagnostics.begin(), diagnostics.end(), may_have_fix))
    return;
  repairs::Search(program, language, file, diagnostics).run();
}

}  // namespace cairn
