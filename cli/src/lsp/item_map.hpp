#pragma once

#include <optional>
#include <set>
#include <string_view>
#include <vector>

#include "cairn/framework/language.hpp"

namespace cairn::lsp {

/// The top-level definitions and signatures of a checked program, and which use which.
class ItemMap {
 public:
  /// The program must have a solution.
  ItemMap(Program& program, FileId file);

  /// The one that holds `place`.
  std::optional<std::size_t> item_at(const Span& place) const;
  Span span_of(std::size_t item) const { return items_[item].span; }
  /// Whether, with this text, it could bear on the place or the fixes of a type error in the program.
  bool bears_on_errors(std::size_t item, std::string_view text) const;
  /// Whether `text` may name a top-level value that the item did not use.
  bool has_new_uses(std::size_t item, std::string_view text) const;

  /// The items that the blame and the fixes for type errors in `failing` may turn on, once `edited` reads
  /// `text`. They take in the program's own errors if those lie near.
  std::set<std::size_t> surroundings(const std::set<std::size_t>& failing, std::size_t edited,
                                     std::string_view text, bool has_new_type) const;

 private:
  struct Item {
    Span span;
    bool is_signature = false;
    std::vector<std::string_view> names;
    /// Those that it uses, each with whether its type is inferred.
    std::vector<std::pair<std::size_t, bool>> uses;
    std::vector<std::size_t> users;
    std::size_t constraints = 0;
    bool is_near_error = false;
  };

  void mark_near_errors();
  std::vector<std::size_t> named_in(std::string_view text) const;
  void add_reach(std::size_t failing, std::size_t edited, const std::vector<std::size_t>& named,
                 std::set<std::size_t>& found) const;

  std::vector<Item> items_;
  std::set<std::size_t> failing_;
};

}  // namespace cairn::lsp
