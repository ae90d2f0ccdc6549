#pragma once

#include <vector>

#include "syntax/parse.hpp"
#include "syntax/preprocess.hpp"

namespace cairn::haskell {

/// Tokens that are whole top-level declarations in every configuration. Its names are told by their spelling
/// alone, and may be more than it really defines or uses.
struct Chunk {
  enum class Kind : std::uint8_t {
    function,
    variable,   ///< under the monomorphism restriction, so its users may decide its type
    signature,  ///< outside all conditionals
    other,      ///< a type, class, fixity or instance
    exported,   ///< one token of the header
    global,     ///< anything may depend on it
  };
  Kind kind = Kind::function;
  Span span;
  /// The conditionals in this place decide its text.
  Span reach;
  std::vector<NameId> defines;
  std::vector<NameId> mentions;
};

/// The chunks of a file with all its branches, in order. They cover the whole text.
class Outline {
 public:
  Outline(const syntax::Preprocessed& source, FileId file, Dialect dialect, NameTable& names);

  const std::vector<Chunk>& chunks() const { return chunks_; }
  /// The heads of instances, which matter to the users of their types.
  const std::vector<Chunk>& instances() const { return instances_; }
  std::size_t position_of(std::uint32_t offset) const;
  /// The chunk there, with the signature and equations beside it that define the same name.
  Span declaration_at(std::uint32_t offset) const;

 private:
  std::vector<Chunk> chunks_;
  std::vector<Chunk> instances_;
};

}  // namespace cairn::haskell
