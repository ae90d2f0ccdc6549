#include "pattern.hpp"

#include <algorithm>

#include "cairn/framework/errors.hpp"

namespace cairn::directive {
namespace {

bool is_name(SiteKind kind) { return kind == SiteKind::variable || kind == SiteKind::constructor; }

/// Those that are written apart from each other, from left to right.
std::vector<SiteId> children_of(const Problem& problem, SiteId parent) {
  std::vector<SiteId> children;
  for (SiteId child = problem.sites[parent].first_child; child; child = problem.sites[child].next_sibling) {
    const Site& site = problem.sites[child];
    if (site.kind != SiteKind::brackets && site.kind != SiteKind::parameters &&
        problem.sites[parent].span.contains(site.span))
      children.push_back(child);
  }
  std::ranges::stable_sort(children, {}, [&](SiteId child) { return problem.sites[child].span.begin; });
  return children;
}

/// One level of a site, whose parts are pieces.
Term open_site(const Problem& problem, SiteId id) {
  const Site& site = problem.sites[id];
  const auto text = [&](std::uint32_t begin, std::uint32_t end) {
    return site.span.file ? std::string(problem.workspace().sources.text({site.span.file, begin, end})) : "";
  };
  Term term;
  term.kind = site.kind;
  term.role = site.outer_begin == site.span.begin ? site.role : Role::none;
  if (is_name(site.kind) && site.binder) {
    term.key = key_of(problem, site.binder);
    term.gaps = {bare_name(text(site.span.begin, site.span.end))};
    return term;
  }
  std::uint32_t next = site.span.begin;
  for (const SiteId child : children_of(problem, id)) {
    const Site& part = problem.sites[child];
    if (part.span.begin < next) continue;
    term.gaps.push_back(text(next, part.span.begin));
    term.parts.push_back({part.kind,
                          part.outer_begin == part.span.begin ? part.role : Role::none,
                          Term::no_meta,
                          child,
                          {},
                          {},
                          {}});
    next = part.span.end;
  }
  term.gaps.push_back(text(next, site.span.end));
  return term;
}

Term convert(const ExpressionPattern& pattern, SiteId site, std::size_t depth) {
  if (depth > limits::nesting) throw LimitError("this pattern is nested too deep");
  Term term = open_site(*pattern.problem, site);
  const auto meta = std::ranges::find(pattern.meta_variables, pattern.problem->sites[site].binder);
  if (meta != pattern.meta_variables.end()) {
    term.kind = SiteKind::hole;
    term.meta = static_cast<std::size_t>(meta - pattern.meta_variables.begin());
  }
  for (Term& part : term.parts) part = convert(pattern, part.site, depth + 1);
  return term;
}

/// The keywords and punctuation, which tell apart forms of one kind.
std::string skeleton(const Term& term) {
  if (term.parts.empty() && term.kind != SiteKind::list && term.kind != SiteKind::tuple)
    return term.gaps.front();
  std::string all;
  for (const std::string& gap : term.gaps) all += gap + '\0';
  std::erase_if(all, [](char c) { return std::string_view(" \t\n()").find(c) != std::string_view::npos; });
  return all;
}

}  // namespace

NameKey key_of(const Problem& problem, BinderId binder) {
  constexpr std::uint32_t by_spelling = 1U << 31U;
  const Binder& named = problem.binders[binder];
  if (named.identity != BinderId::none) return NameKey(named.identity);
  const bool is_global = named.scheme && (!named.site || problem.scopes[named.scope].level <= 1);
  return is_global && named.name ? NameKey(named.name.index | by_spelling) : NameKey();
}

std::string bare_name(std::string_view written) {
  const bool is_enclosed = written.size() > 2 && (written.front() == '`' || written.front() == '(') &&
                           written.find(',') == std::string_view::npos;
  const std::string_view inner = is_enclosed ? written.substr(1, written.size() - 2) : written;
  const std::size_t begin = inner.find_first_not_of(' ');
  return std::string(begin == std::string_view::npos
                         ? written
                         : inner.substr(begin, inner.find_last_not_of(' ') + 1 - begin));
}

Term term_of(const ExpressionPattern& pattern) { return convert(pattern, pattern.whole.site, 0); }

void count_meta_variables(const Term& term, std::vector<std::size_t>& counts) {
  if (term.meta != Term::no_meta) ++counts[term.meta];
  for (const Term& part : term.parts) count_meta_variables(part, counts);
}

NameKey Matcher::key(Node node) const {
  if (!is_name(kind(node))) return {};
  if (node.term != nullptr) return node.term->key;
  const BinderId binder = problem_->sites[node.site].binder;
  return binder ? key_of(*problem_, binder) : NameKey();
}

Term Matcher::opened(Node node) const {
  return node.term != nullptr ? *node.term : open_site(*problem_, node.site);
}

std::vector<Node> Matcher::parts(Node node) const {
  if (node.term != nullptr) return {node.term->parts.begin(), node.term->parts.end()};
  const std::vector<SiteId> children = children_of(*problem_, node.site);
  return {children.begin(), children.end()};
}

// Nothing but application has either of the two types.
std::optional<std::size_t> Matcher::applied_argument(Node callee) const {
  if (!callee.site || !key(callee)) return std::nullopt;
  const TypeStore& types = problem_->types();
  const SchemeId scheme = problem_->binders[problem_->sites[callee.site].binder].scheme.scheme();
  if (!scheme || types[scheme].variables != 2 || !types[scheme].context.empty()) return std::nullopt;
  const auto first = types.as_function(types[scheme].body);
  const auto second = first ? types.as_function(first->second) : std::nullopt;
  if (!second) return std::nullopt;
  const auto is_same_variable = [&](TypeId a, TypeId b) {
    return types[a].kind == TypeKind::bound && types[b].kind == TypeKind::bound &&
           types[a].number() == types[b].number();
  };
  const auto applies = [&](TypeId function, TypeId argument) {
    const auto arrow = types.as_function(function);
    return arrow && is_same_variable(arrow->first, argument) &&
           is_same_variable(arrow->second, second->second);
  };
  if (applies(first->first, second->first)) return 0;
  return applies(second->first, first->first) ? std::optional<std::size_t>(1) : std::nullopt;
}

std::optional<Matcher::Call> Matcher::call(Node node, bool sees_through) const {
  constexpr std::size_t most_layers = 16;
  if (kind(node) != SiteKind::application && kind(node) != SiteKind::infix) return std::nullopt;
  Call found{node, {}, kind(node) == SiteKind::infix};
  for (std::size_t layer = 0; layer < most_layers; ++layer) {
    std::vector<Node>& arguments = found.arguments;
    const SiteKind form = kind(found.callee);
    if (form == SiteKind::application || (form == SiteKind::infix && (layer == 0 || sees_through))) {
      std::vector<Node> inner = parts(found.callee);
      const std::size_t position = form == SiteKind::infix ? 1 : 0;
      if (inner.size() < 2 + position) return std::nullopt;
      if (form == SiteKind::infix && layer > 0 && !applied_argument(inner[1])) break;
      found.callee = inner[position];
      inner.erase(inner.begin() + static_cast<std::ptrdiff_t>(position));
      arguments.insert(arguments.begin(), inner.begin(), inner.end());
      continue;
    }
    const auto applied =
        sees_through && arguments.size() >= 2 ? applied_argument(found.callee) : std::nullopt;
    if (!applied) break;
    found.callee = arguments[*applied];
    arguments.erase(arguments.begin() + static_cast<std::ptrdiff_t>(*applied));
    found.is_infix = false;
  }
  return found;
}

std::pair<NameKey, NameKey> Matcher::callees(Node subject) const {
  const auto callee = [&](bool sees_through) {
    const std::optional<Call> found = call(subject, sees_through);
    return key(found ? found->callee : subject);
  };
  return {callee(false), callee(true)};
}

bool Matcher::match_call(const Call& pattern, const std::optional<Call>& subject,
                         std::vector<Node>& operands) const {
  if (!subject || subject->arguments.size() != pattern.arguments.size()) return false;
  // `f a b` speaks of what is written that way, not of every operator.
  if (!key(pattern.callee) && pattern.is_infix != subject->is_infix) return false;
  if (!match(*pattern.callee.term, subject->callee, operands)) return false;
  for (std::size_t i = 0; i < pattern.arguments.size(); ++i) {
    if (!match(*pattern.arguments[i].term, subject->arguments[i], operands)) return false;
  }
  return true;
}

bool Matcher::match(const Term& pattern, Node subject, std::vector<Node>& operands) const {
  if (subject.site && (problem_->sites[subject.site].is_pattern || !problem_->sites[subject.site].type))
    return false;
  if (pattern.meta != Term::no_meta) {
    operands[pattern.meta] = subject;
    return true;
  }
  if (pattern.key) return pattern.key == key(subject);
  if (const std::optional<Call> wanted = call(pattern, false))
    return match_call(*wanted, call(subject, false), operands) ||
           match_call(*wanted, call(subject, true), operands);
  if (pattern.kind != kind(subject) || is_name(pattern.kind)) return false;
  const std::vector<Node> inner = parts(subject);
  if (inner.size() != pattern.parts.size() || skeleton(opened(subject)) != skeleton(pattern)) return false;
  for (std::size_t i = 0; i < inner.size(); ++i) {
    if (!match(pattern.parts[i], inner[i], operands)) return false;
  }
  return true;
}

}  // namespace cairn::directive
