#include "modules/environment.hpp"

namespace cairn::ocaml {
namespace {

std::uint64_t key_of(Space space, NameId name) {
  return name.index * std::uint64_t{space_count} + static_cast<std::uint64_t>(space);
}

}  // namespace

const Meaning* Module::find(Space space, NameId name) const {
  for (; indexed_ < contents_.size(); ++indexed_)
    index_[key_of(space_of(contents_[indexed_].meaning), contents_[indexed_].name)] = indexed_;
  const auto found = index_.find(key_of(space, name));
  return found == index_.end() ? nullptr : &contents_[found->second].meaning;
}

void Environment::add(NameId name, Meaning meaning) {
  std::vector<Mark>& table = innermost_[static_cast<std::size_t>(space_of(meaning))];
  if (name.index >= table.size()) table.resize(name.index + 1, none);
  entries_.push_back({name, std::exchange(table[name.index], mark()), meaning});
}

void Environment::cut(Mark mark) {
  for (; entries_.size() > mark; entries_.pop_back()) {
    const Entry& last = entries_.back();
    innermost_[static_cast<std::size_t>(space_of(last.meaning))][last.name.index] = last.shadowed;
  }
}

const Meaning* Environment::find(Space space, NameId name, std::size_t skipped) const {
  Mark visible = mark();
  for (const Environment* layer = this; layer != nullptr; visible = layer->visible_, layer = layer->outer_) {
    for (Mark entry = layer->innermost(space, name); entry != none; entry = layer->entries_[entry].shadowed) {
      if (entry < visible && skipped-- == 0) return &layer->entries_[entry].meaning;
    }
  }
  return nullptr;
}

std::vector<NameId> Environment::names(Space space) const {
  std::vector<NameId> found;
  Mark visible = mark();
  for (const Environment* layer = this; layer != nullptr; visible = layer->visible_, layer = layer->outer_) {
    for (Mark entry = visible; entry-- > 0;) {
      if (space_of(layer->entries_[entry].meaning) == space) found.push_back(layer->entries_[entry].name);
    }
  }
  return found;
}

std::vector<Named> Environment::declarations() const {
  std::vector<Named> found;
  for (const Entry& entry : entries_) {
    if (space_of(entry.meaning) != Space::value) found.push_back({entry.name, entry.meaning});
  }
  return found;
}

}  // namespace cairn::ocaml
