#include "lsp/item_map.hpp"

#include <algorithm>
#include <cctype>

namespace cairn::lsp {
namespace {

bool is_in_word(char c) { return std::isalnum(static_cast<unsigned char>(c)) != 0 || c == '_'; }

/// It may say yes wrongly, but never no.
bool mentions(std::string_view text, std::string_view name) {
  for (std::size_t at = text.find(name); !name.empty() && at != std::string_view::npos;
       at = text.find(name, at + 1)) {
    const std::size_t end = at + name.size();
    const bool follows_letter = at > 0 && std::isalpha(static_cast<unsigned char>(text[at - 1])) != 0;
    if (!is_in_word(name.front()) || !(follows_letter || (end < text.size() && is_in_word(text[end]))))
      return true;
  }
  return false;
}

}  // namespace

ItemMap::ItemMap(Program& program, FileId file) {
  const Problem& problem = *program.problem();
  for (const Site& site : problem.sites) {
    const bool stands_apart = site.kind == SiteKind::signature && site.parent &&
                              !problem.sites[site.parent].parent &&
                              !problem.sites[site.parent].span.contains(site.span);
    if (site.span.file == file && (!site.parent || stands_apart)) items_.push_back({site.span, stands_apart});
  }
  std::ranges::sort(items_, [](const Item& a, const Item& b) {
    return std::tie(a.span.begin, b.span.end) < std::tie(b.span.begin, a.span.end);
  });
  items_.erase(std::unique(items_.begin(), items_.end(),
                           [](const Item& a, const Item& b) { return a.span.contains(b.span); }),
               items_.end());

  std::vector<std::optional<std::size_t>> definers;
  for (const Binder& binder : problem.binders) {
    const bool is_top_level = binder.site && binder.scheme && problem.scopes[binder.scope].level <= 1;
    definers.push_back(is_top_level ? item_at(problem.sites[binder.site].span) : std::nullopt);
    if (definers.back() && binder.name)
      items_[*definers.back()].names.push_back(problem.workspace().names[binder.name]);
  }
  const auto link = [&](std::optional<std::size_t> user, std::optional<std::size_t> used, bool is_inferred) {
    if (!user || !used || user == used) return;
    items_[*user].uses.emplace_back(*used, is_inferred);
    items_[*used].users.push_back(*user);
  };
  for (const Site& site : problem.sites) {
    if (site.binder && definers[site.binder.index])
      link(item_at(site.span), definers[site.binder.index],
           bool{problem.binders[site.binder].scheme.variable()});
    if (site.kind == SiteKind::signature && site.parent) {
      link(item_at(site.span), item_at(problem.sites[site.parent].span), true);
      link(item_at(problem.sites[site.parent].span), item_at(site.span), true);
    }
  }
  std::optional<std::size_t> latest;
  for (const Constraint& constraint : problem.constraints) {
    if (!constraint.origin.site) continue;
    const Span& span = problem.sites[constraint.origin.site].span;
    if (!latest || !items_[*latest].span.contains(span)) latest = item_at(span);
    if (latest) ++items_[*latest].constraints;
  }
  const auto add = [&](const Span& span) {
    if (const std::optional<std::size_t> item = item_at(span)) failing_.insert(*item);
  };
  for (const Diagnostic& diagnostic : program.diagnostics()) {
    if (diagnostic.code.stage == Stage::type) add(diagnostic.span);
  }
  for (const Conflict& conflict : program.solution()->conflicts) {
    if (const SiteId site = problem.constraints[conflict.constraint].origin.site)
      add(problem.sites[site].span);
  }
  mark_near_errors();
}

/// Blame and fixes may go to any definition whose inferred type a failing one uses, and are judged by its
/// users.
void ItemMap::mark_near_errors() {
  std::vector<std::size_t> marked;
  const auto mark = [&](std::size_t item) {
    if (!std::exchange(items_[item].is_near_error, true)) marked.push_back(item);
  };
  std::ranges::for_each(failing_, mark);
  for (std::size_t next = 0; next < marked.size();) {
    for (const auto& [used, is_inferred] : items_[marked[next++]].uses) {
      if (is_inferred) mark(used);
    }
  }
  for (std::size_t next = 0; next < marked.size();) std::ranges::for_each(items_[marked[next++]].users, mark);
}

std::optional<std::size_t> ItemMap::item_at(const Span& place) const {
  const auto after =
      std::ranges::upper_bound(items_, place.begin, {}, [](const Item& item) { return item.span.begin; });
  if (after == items_.begin() || !std::prev(after)->span.contains(place)) return std::nullopt;
  return static_cast<std::size_t>(after - items_.begin()) - 1;
}

std::vector<std::size_t> ItemMap::named_in(std::string_view text) const {
  std::vector<std::size_t> named;
  for (std::size_t item = 0; item < items_.size(); ++item) {
    if (std::ranges::any_of(items_[item].names, [&](std::string_view name) { return mentions(text, name); }))
      named.push_back(item);
  }
  return named;
}

bool ItemMap::bears_on_errors(std::size_t item, std::string_view text) const {
  const auto is_near = [&](std::size_t other) { return items_[other].is_near_error; };
  return !failing_.empty() && (is_near(item) || std::ranges::any_of(named_in(text), is_near));
}

bool ItemMap::has_new_uses(std::size_t item, std::string_view text) const {
  std::vector<std::string_view> known = items_[item].names;
  for (const auto& [used, is_inferred] : items_[item].uses)
    known.insert(known.end(), items_[used].names.begin(), items_[used].names.end());
  return std::ranges::any_of(named_in(text), [&](std::size_t other) {
    return std::ranges::any_of(items_[other].names,
                               [&](std::string_view name) { return std::ranges::count(known, name) == 0; });
  });
}

/// What it uses, nearest first and as far as the ranker looks, with all users of that; and what stands before
/// it.
void ItemMap::add_reach(std::size_t failing, std::size_t edited, const std::vector<std::size_t>& named,
                        std::set<std::size_t>& found) const {
  std::set<std::size_t> reached;
  for (std::set<std::pair<std::size_t, std::size_t>> nearest{{0, failing}}; !nearest.empty();) {
    const std::size_t distance = nearest.begin()->first;
    const std::size_t item = nearest.extract(nearest.begin()).value().second;
    if (distance > limits::constraints_in_reach || !reached.insert(item).second) continue;
    found.insert(item);
    found.insert(items_[item].users.begin(), items_[item].users.end());
    const auto go_to = [&](std::size_t used) {
      nearest.emplace(distance + (used == edited ? 0 : items_[used].constraints), used);
    };
    for (const auto& [used, is_inferred] : items_[item].uses) {
      found.insert(used);
      if (is_inferred) go_to(used);
    }
    if (item == edited) std::ranges::for_each(named, go_to);
  }
  for (std::size_t before = failing, count = 0; before-- > 0 && count < limits::definitions_in_reach;) {
    found.insert(before);
    count += items_[before].is_signature ? 0U : 1U;
  }
}

std::set<std::size_t> ItemMap::surroundings(const std::set<std::size_t>& failing, std::size_t edited,
                                            std::string_view text, bool has_new_type) const {
  std::set<std::size_t> found{edited};
  for (std::vector<std::size_t> rest{edited}; has_new_type && !rest.empty();) {
    const Item& item = items_[rest.back()];
    rest.pop_back();
    std::ranges::copy_if(item.users, std::back_inserter(rest),
                         [&](std::size_t user) { return found.insert(user).second; });
  }
  const std::vector<std::size_t> named = named_in(text);
  for (const std::size_t item : failing) add_reach(item, edited, named, found);
  if (bears_on_errors(edited, text) ||
      std::ranges::any_of(found, [&](std::size_t item) { return items_[item].is_near_error; })) {
    for (const std::size_t item : failing_) add_reach(item, edited, named, found);
  }
  return found;
}

}  // namespace cairn::lsp
