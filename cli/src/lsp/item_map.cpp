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
    if (site.span.file == file && (!site.parent || stands_apart)) items_.push_back({site.span});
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
    if (site.kind == SiteKind::signature && site.parent)
      link(item_at(site.span), item_at(problem.sites[site.parent].span), true);
  }
  std::vector<std::size_t> failing;
  const auto add = [&](const Span& span) {
    if (const std::optional<std::size_t> item = item_at(span)) failing.push_back(*item);
  };
  for (const Diagnostic& diagnostic : program.diagnostics()) {
    if (diagnostic.code.stage == Stage::type) add(diagnostic.span);
  }
  for (const Conflict& conflict : program.solution()->conflicts) {
    if (const SiteId site = problem.constraints[conflict.constraint].origin.site)
      add(problem.sites[site].span);
  }
  mark_near_errors(std::move(failing));
}

/// Blame and fixes may go to any definition whose inferred type a failing one uses, and are judged by its
/// users.
void ItemMap::mark_near_errors(std::vector<std::size_t> failing) {
  std::vector<std::size_t> marked;
  const auto mark = [&](std::size_t item) {
    if (!std::exchange(items_[item].is_near_error, true)) marked.push_back(item);
  };
  std::ranges::for_each(failing, mark);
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

bool ItemMap::bears_on_errors(std::size_t item, std::string_view text) const {
  return items_[item].is_near_error || std::ranges::any_of(items_, [&](const Item& other) {
           return other.is_near_error && std::ranges::any_of(other.names, [&](std::string_view name) {
                    return mentions(text, name);
                  });
         });
}

bool ItemMap::has_new_uses(std::size_t item, std::string_view text) const {
  std::vector<std::string_view> known = items_[item].names;
  for (const auto& [used, is_inferred] : items_[item].uses)
    known.insert(known.end(), items_[used].names.begin(), items_[used].names.end());
  return std::ranges::any_of(items_, [&](const Item& other) {
    return std::ranges::any_of(other.names, [&](std::string_view name) {
      return mentions(text, name) && std::ranges::count(known, name) == 0;
    });
  });
}

}  // namespace cairn::lsp
