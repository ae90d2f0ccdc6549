#include <algorithm>

#include "repairs/proposals.hpp"

namespace cairn::repairs {
namespace {

bool is_unused(const Workbench& bench, SiteId parameter) {
  const Site& site = bench.outline[parameter];
  return site.kind == SiteKind::wildcard ||
         (site.kind == SiteKind::binder && bench.uses_of(site.binder) == 0);
}

}  // namespace

void propose_parameters(Workbench& bench) {
  constexpr std::size_t most_parameters = 5;
  const Outline& outline = bench.outline;
  const Site& function = outline[bench.site];
  std::vector<SiteId> parameters = outline.children(bench.site);
  std::erase_if(parameters, [&](SiteId child) { return outline[child].role != Role::pattern; });
  // What starts with its pattern has no parameters, or is an operator.
  if (parameters.empty() || parameters.size() > most_parameters ||
      outline[parameters[0]].outer_begin == function.span.begin)
    return;
  const auto place = [&](std::size_t i) { return outline[parameters[i]].outer_span(); };
  const Span heading = function.span.through(place(parameters.size() - 1));
  const auto offer = [&](Cost cost, std::string title, const Drafts& replacement) {
    std::string text(outline.text(Span{heading.file, heading.begin, place(0).begin}));
    text.erase(text.find_last_not_of(' ') + 1);
    for (const Draft& parameter : replacement) {
      if (!text.ends_with('\\') && !text.ends_with('\n')) text += ' ';
      text += bench.writer.spell(parameter, Role::argument);
    }
    bench.add(cost, {std::move(title), {{heading, std::move(text)}}});
  };
  Drafts written;
  for (const SiteId parameter : parameters) written.push_back(piece(outline, parameter));
  if (written.size() > 1) offer(12, "take the parameters as one tuple", {compound(SiteKind::tuple, written)});
  for (std::size_t i = 0; i < written.size(); ++i) {
    const Draft inner = opened(outline, written[i]);
    if (inner.kind == SiteKind::tuple && !inner.parts.empty())
      offer(12, "take the parameters one by one", spliced(written, i, i + 1, inner.parts));
    if (is_unused(bench, parameters[i]) && (written.size() > 1 || function.kind != SiteKind::lambda)) {
      offer(14, fmt::format("remove the parameter {}", bench.quote(written[i], "that is not used")),
            spliced(written, i, i + 1, {}));
    }
    if (i == 0) continue;
    Drafts swapped = written;
    std::swap(swapped[i - 1], swapped[i]);
    offer(13, "swap the parameters", swapped);
  }
}

void propose_signature(Workbench& bench) {
  const Outline& outline = bench.outline;
  const Site& signature = outline[bench.site];
  if (!signature.parent) return;
  std::vector<SiteId> holes{bench.site};
  SiteId subject = signature.type ? bench.site : signature.parent;
  for (const SiteId sibling : outline.children(signature.parent)) {
    if (signature.type || outline[sibling].role != Role::subject) continue;
    if (outline[sibling].kind != SiteKind::binder) {
      subject = sibling;
      continue;
    }
    // Recursive uses have the type of the signature too.
    std::vector<SiteId> sites;
    outline.descendants(signature.parent, sites);
    bench.budget.spend(sites.size());
    std::copy_if(sites.begin(), sites.end(), std::back_inserter(holes), [&](SiteId site) {
      return outline.is_name(site) && outline[site].binder == outline[sibling].binder;
    });
  }
  if (!outline[subject].type || bench.trial.open(holes) > 0) return;
  std::string type = TypePrinter(outline.problem().workspace(), bench.language.type_syntax())
                         .print(bench.trial.scheme_of(subject));
  bench.add(17, {"change the signature", {{signature.span, std::move(type)}}});
}

}  // namespace cairn::repairs
