#pragma once

#include <optional>
#include <span>
#include <vector>

#include "modules/module.hpp"

namespace cairn::haskell {

/// Checks edits of one checked module by redoing only the declarations that they can affect.
class Rechecker {
 public:
  explicit Rechecker(Module& module);

  /// `edited` is the file with the edits applied. Nothing if they reach beyond one binding or signature, or
  /// change what it declares; the caller then checks the whole file. `together` is as for
  /// `Program::recheck_together`.
  std::optional<Recheck> run(std::span<const Edit> edits, FileId edited,
                             std::optional<std::span<const Span>> together);

 private:
  class Attempt;

  Module& module_;
  /// By unit: the module's own variables that it uses.
  std::vector<std::vector<EntityId>> uses_;
  std::unordered_map<EntityId, std::vector<std::size_t>> users_;
  std::unordered_map<EntityId, std::size_t> definers_;
};

}  // namespace cairn::haskell
