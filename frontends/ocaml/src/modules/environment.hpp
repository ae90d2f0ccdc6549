#pragma once

#include <array>
#include <cstdint>
#include <vector>

#include "modules/entities.hpp"

namespace cairn::ocaml {

/// The names in scope, as a stack with a table of the innermost entry of each name. Entries of the top level
/// stay, so a mark also names the scope that an earlier item had.
class Environment {
 public:
  using Mark = std::uint32_t;

  Environment() = default;
  /// Starts with what `outer` held at the mark `visible`. Those entries must stay there.
  Environment(const Environment& outer, Mark visible) : outer_(&outer), visible_(visible) {}

  Mark mark() const { return static_cast<Mark>(entries_.size()); }
  void add(NameId name, Meaning meaning);
  /// Drops what was added since `mark`.
  void cut(Mark mark);
  bool is_added_since(Mark mark, Space space, NameId name) const {
    const Mark found = innermost(space, name);
    return found != none && found >= mark;
  }

  /// The innermost meaning of `name` but `skipped`, or null. Valid until the next `add`.
  const Meaning* find(Space space, NameId name, std::size_t skipped = 0) const;
  std::vector<NameId> names(Space space) const;
  /// Its own entries that are no values.
  std::vector<Named> declarations() const;

 private:
  static constexpr Mark none = NameId::none;
  struct Entry {
    NameId name;
    Mark shadowed;
    Meaning meaning;
  };

  Mark innermost(Space space, NameId name) const {
    const std::vector<Mark>& table = innermost_[static_cast<std::size_t>(space)];
    return name.index < table.size() ? table[name.index] : none;
  }

  const Environment* outer_ = nullptr;
  Mark visible_ = 0;
  std::vector<Entry> entries_;
  std::array<std::vector<Mark>, space_count> innermost_;
};

}  // namespace cairn::ocaml
