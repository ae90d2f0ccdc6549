#include "repairs/proposals.hpp"

namespace cairn::repairs {
namespace {

Draft draft_of(const Outline& outline, const Sketch& sketch) {
  if (sketch.site) return piece(outline, sketch.site);
  if (sketch.parts.empty()) {
    // The trial reads only variables and literals, and lets any other text fit.
    const bool is_constant = sketch.kind == SiteKind::number || sketch.kind == SiteKind::list;
    return word(sketch.text, sketch.kind == SiteKind::constructor ? SiteKind::variable
                             : is_constant                        ? SiteKind::literal
                                                                  : sketch.kind);
  }
  Drafts parts;
  for (const Sketch& part : sketch.parts) parts.push_back(draft_of(outline, part));
  return sketch.kind == SiteKind::application ? application(std::move(parts))
                                              : compound(sketch.kind, std::move(parts));
}

}  // namespace

void propose_rewritings(Workbench& bench) {
  const Problem& problem = bench.outline.problem();
  const Site& site = bench.outline[bench.site];
  if (problem.advice == nullptr || site.is_pattern) return;
  for (Rewriting& rewriting : problem.advice->rewritings(problem, bench.site)) {
    const Draft draft = draft_of(bench.outline, rewriting.sketch);
    const bool is_operation = site.role == Role::operation;
    if (is_operation && (!draft.parts.empty() || draft.kind != SiteKind::variable)) continue;
    const std::optional<Cost> cost = bench.cost_if_fits(draft, rewriting.cost, is_operation ? 2 : 0);
    if (!cost) continue;
    bench.add(*cost, {std::move(rewriting.title), bench.writer.edits(bench.site, draft)});
    bench.proposals.back().is_directed = !rewriting.is_built_in;
  }
}

}  // namespace cairn::repairs
