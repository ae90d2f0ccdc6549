#include "repairs.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "cairn/framework/errors.hpp"
#include "rules/rule.hpp"

namespace cairn::directive {
namespace {

// A user's directives know the domain, so they come before the general search; siblings first
// (section 9.2.4).
constexpr std::size_t sibling_cost = 4;
constexpr std::size_t repair_cost = 5;
constexpr std::size_t built_in_cost = 10;
/// Enough that two are not offered beside one that works alone.
constexpr std::size_t composition_cost = 3;
/// How far below a site, and how often in all, two repairs are combined.
constexpr std::size_t deepest_composition = 4;
constexpr std::size_t most_compositions = 200;

std::string_view without_qualifier(std::string_view name) {
  while (!name.empty() && name.front() >= 'A' && name.front() <= 'Z' && name.find('.') < name.size() - 1)
    name.remove_prefix(name.find('.') + 1);
  return name;
}

Term substituted(Term term, const Matcher& matcher, std::span<const Node> operands) {
  if (term.meta == Term::no_meta) {
    for (Term& part : term.parts) part = substituted(std::move(part), matcher, operands);
    return term;
  }
  const Node operand = operands[term.meta];
  Term filled = operand.term != nullptr
                    ? *operand.term
                    : Term{matcher.kind(operand), {}, Term::no_meta, operand.site, {}, {}, {}};
  filled.role = term.role;
  return filled;
}

bool has_sketch(SiteKind kind) {
  return kind == SiteKind::application || kind == SiteKind::infix || kind == SiteKind::tuple ||
         kind == SiteKind::list;
}

Sketch sketch_of(const Language& language, const Problem& problem, const Term& term) {
  if (term.site) {
    const std::string_view text = problem.workspace().sources.text(problem.sites[term.site].span);
    return {term.kind, problem.sites[term.site].binder ? bare_name(text) : std::string(text), {}, term.site};
  }
  Sketch sketch{term.kind, "", {}, {}};
  const bool keeps_parts = has_sketch(term.kind) && !term.parts.empty() &&
                           (term.kind != SiteKind::infix || term.parts.size() == 3);
  for (std::size_t i = 0; i < term.parts.size(); ++i) {
    Sketch part = sketch_of(language, problem, term.parts[i]);
    if (keeps_parts) {
      sketch.parts.push_back(std::move(part));
    } else {
      sketch.text += term.gaps[i] + language.spell(part, term.parts[i].role);
    }
  }
  if (!keeps_parts) sketch.text += term.gaps.back();
  return sketch;
}

/// Applies one of the users' directives at `subject` or a little below it.
void rewrite_within(const Matcher& matcher, Node subject, std::span<Repairs* const> sources,
                    std::size_t depth, std::vector<Repairs::Rewritten>& found) {
  for (Repairs* source : sources) {
    if (!source->is_built_in() && found.size() < most_compositions) source->rewrite(matcher, subject, found);
  }
  if (depth == deepest_composition || !has_sketch(matcher.kind(subject))) return;
  const Term whole = matcher.opened(subject);
  for (std::size_t i = 0; i < whole.parts.size() && whole.parts.size() <= 2 * deepest_composition; ++i) {
    const std::size_t first = found.size();
    rewrite_within(matcher, whole.parts[i], sources, depth + 1, found);
    for (Repairs::Rewritten& inner : std::span(found).subspan(first)) {
      Term outer = whole;
      outer.parts[i] = std::move(inner.term);
      outer.parts[i].role = whole.parts[i].role;
      inner.term = std::move(outer);
    }
  }
}

}  // namespace

// Not every operator or constructor may stand alone, so a name is tried with operands too.
const std::optional<Repairs::Name>& Repairs::name(const Section& section, const Text& text) {
  const auto [entry, is_new] = names_.try_emplace(text.value);
  if (!is_new) return entry->second;
  const std::vector<std::string> operands{"x1", "x2"};
  const Sketch own{SiteKind::variable, bare_name(text.value), {}, {}};
  const Sketch left{SiteKind::variable, operands[0], {}, {}};
  const Sketch right{SiteKind::variable, operands[1], {}, {}};
  std::vector<Diagnostic> faults;
  for (const Sketch& use :
       {own, {SiteKind::infix, "", {left, own, right}, {}}, {SiteKind::application, "", {own, left}, {}}}) {
    std::vector<Diagnostic> found;
    const auto pattern =
        own.text.empty()
            ? std::nullopt
            : reading_.try_pattern(reading_.module.language.spell(use, Role::none), operands, found);
    if (!pattern) {
      if (faults.empty()) faults = std::move(found);
      if (faults.empty() || faults.front().code.stage == Stage::scope) break;
      continue;
    }
    if (!speaks_of(section, *pattern)) return entry->second;
    Term term = term_of(*pattern);
    if (term.parts.size() == use.parts.size() && !term.parts.empty())
      term = Term(term.parts[term.parts.size() - 2]);
    const auto is_it = [&](const Site& site) {
      return site.binder && key_of(*pattern->problem, site.binder) == term.key;
    };
    if (!term.key) {
      faults = {{codes::syntax_error, {}, fmt::format("`{}` is not a name", text.value)}};
      break;
    }
    const SchemeId scheme =
        pattern->problem->binders[std::ranges::find_if(pattern->problem->sites, is_it)->binder]
            .scheme.scheme();
    return entry->second = Name{std::move(term), scheme};
  }
  reading_.report_faults(text, faults, false);
  return entry->second;
}

void Repairs::read_repairs() {
  if (repairs_) return;
  repairs_.emplace();
  for (const Section* section : reading_.sections) {
    for (const RepairText& text : section->repairs) {
      const std::optional<ExpressionPattern> from = reading_.pattern(text.from, text.meta_variables);
      const std::optional<ExpressionPattern> to = reading_.pattern(text.to, text.meta_variables);
      if (!from || !to || !speaks_of(*section, *from) || !speaks_of(*section, *to)) continue;
      try {
        Repair repair{&text, term_of(*from), term_of(*to)};
        // Anything may be wrapped, so here a lone meta-variable is a pattern.
        const bool matches_anything = repair.from.meta != Term::no_meta && text.meta_variables.size() == 1;
        if (matches_anything ||
            check_restrictions(reading_, text.from, *from, repair.from, text.meta_variables))
          repairs_->push_back(std::move(repair));
      } catch (const LimitError& error) {
        reading_.report(complaint(text.from.span, error.what()));
      }
    }
  }
}

void Repairs::read_all(bool warns) {
  names_.clear();
  read_repairs();
  for (const Section* section : reading_.sections) {
    for (const std::vector<Text>& group : section->siblings) {
      std::map<std::string, const Text*> by_type;
      for (const Text& text : group) {
        const std::optional<Name>& member = name(*section, text);
        if (!warns || !member || member->scheme == reading_.types().error_scheme()) continue;
        const auto [same, is_new] = by_type.emplace(reading_.print(member->scheme), &text);
        if (is_new || group.size() > 2) continue;
        Diagnostic warning(codes::useless_directive, text.span,
                           fmt::format("`{}` has the same type as `{}`, so neither can mend the other",
                                       text.value, same->second->value));
        warning.severity = Severity::warning;
        reading_.report(std::move(warning));
      }
    }
  }
}

std::vector<Repairs::Name> Repairs::siblings_of(NameKey key, const std::string& written) {
  const std::string_view plain = without_qualifier(written);
  std::vector<Name> found;
  for (const Section* section : reading_.sections) {
    for (const std::vector<Text>& group : section->siblings) {
      const auto own = std::ranges::find_if(group, [&](const Text& text) {
        return without_qualifier(bare_name(text.value)) == plain && name(*section, text) &&
               name(*section, text)->term.key == key;
      });
      if (own == group.end()) continue;
      // The sibling comes from where the name does.
      const std::string qualifier =
          bare_name(own->value) == plain ? written.substr(0, written.size() - plain.size()) : "";
      for (const Text& text : group) {
        const std::optional<Name>& other = name(*section, text);
        if (other && other->term.key != key)
          found.emplace_back(*other).term.gaps.front().insert(0, qualifier);
      }
    }
  }
  return found;
}

void Repairs::rewrite(const Matcher& matcher, Node subject, std::vector<Rewritten>& found) {
  if (const NameKey key = matcher.key(subject)) {
    const std::string written = matcher.opened(subject).gaps.front();
    for (Name& sibling : siblings_of(key, written)) {
      std::string title = fmt::format("use `{}` in place of `{}`", sibling.term.gaps.front(), written);
      found.push_back(
          {std::move(sibling.term), std::move(title), is_built_in_ ? built_in_cost : sibling_cost});
    }
  }
  read_repairs();
  for (const Repair& repair : *repairs_) {
    std::vector<Node> operands(repair.text->meta_variables.size());
    if (!matcher.match(repair.from, subject, operands)) continue;
    found.push_back({substituted(repair.to, matcher, operands), repair.text->hint,
                     repair.text->cost.value_or(is_built_in_ ? built_in_cost : repair_cost)});
  }
}

std::vector<Rewriting> rewrite(const Language& language, const Problem& problem, SiteId site,
                               std::span<Repairs* const> sources) {
  const Matcher matcher(&problem);
  std::vector<Rewriting> rewritings;
  for (Repairs* source : sources) {
    std::vector<Repairs::Rewritten> found;
    source->rewrite(matcher, site, found);
    for (auto& [term, title, cost] : found)
      rewritings.push_back(
          {sketch_of(language, problem, term), std::move(title), cost, source->is_built_in()});
  }
  if (std::ranges::all_of(sources, &Repairs::is_built_in)) return rewritings;
  std::vector<Repairs::Rewritten> firsts;
  rewrite_within(matcher, site, sources, 0, firsts);
  const std::size_t most = rewritings.size() + most_compositions;
  for (const Repairs::Rewritten& first : firsts) {
    std::vector<Repairs::Rewritten> seconds;
    rewrite_within(matcher, first.term, sources, 0, seconds);
    for (const auto& [term, title, cost] : seconds) {
      if (rewritings.size() == most) return rewritings;
      rewritings.push_back({sketch_of(language, problem, term),
                            title == first.title ? title + ", twice" : first.title + ", and " + title,
                            first.cost + cost + composition_cost, false});
    }
  }
  return rewritings;
}

}  // namespace cairn::directive
