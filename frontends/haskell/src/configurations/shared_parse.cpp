#include <algorithm>
#include <unordered_set>

#include "cairn/framework/errors.hpp"
#include "configurations/plan.hpp"
#include "syntax/failure.hpp"
#include "syntax/lexer.hpp"

// The part of a Plan that parses the branches of its shared conditionals in one pass.
namespace cairn::haskell {
namespace {

using Piece = syntax::Junctions::Piece;

constexpr std::size_t few_suspects = 6;

/// Whether the text from the piece at `first` to `end` is whole pieces of one list, which is well formed
/// without them. The pieces are in the order of their lists.
bool is_run(std::span<const Piece> pieces, std::size_t first, std::uint32_t end) {
  std::size_t last = first;
  while (last + 1 < pieces.size() && pieces[last + 1].list == pieces[first].list &&
         pieces[last + 1].end <= end)
    ++last;
  return pieces[last].end <= end && end <= pieces[last].next &&
         (!pieces[first].has_separators || (last - first) % 2 == 1);
}

}  // namespace

std::optional<std::uint32_t> Plan::first_token(const std::string& text, std::uint32_t branch) const {
  const Span span = source_.branches[branch].span;
  std::uint32_t begin = span.begin;
  while (dialect_ == Dialect::literate && begin < span.end && (text[begin] == ' ' || text[begin] == '\n'))
    ++begin;
  if (dialect_ == Dialect::literate && text[begin] == '>' && text[begin - 1] == '\n') ++begin;
  try {
    syntax::Token token;
    syntax::Lexer({file_, text}, begin, span.end, names_).read(token);
    return token.kind == syntax::TokenKind::end_of_input ? std::nullopt : std::optional(token.begin);
  } catch (const syntax::Failure&) {
    return begin;
  }
}

syntax::Junctions Plan::junctions_of(const std::string& text) const {
  syntax::Junctions junctions;
  for (std::uint32_t conditional = 0; conditional < modes_.size(); ++conditional) {
    if (modes_[conditional] != Mode::choice) continue;
    syntax::Junctions::Choice choice{conditional};
    std::optional<std::uint32_t> start;
    for (const std::uint32_t branch : source_.conditionals[conditional].branches) {
      if (!is_live(branch)) continue;
      if (choice.ends.empty()) start = first_token(text, branch);
      choice.ends.push_back(source_.branches[branch].span.end);
    }
    if (start) junctions.choices.emplace_hint(junctions.choices.end(), *start, std::move(choice));
  }
  return junctions;
}

bool Plan::split_unexplained(const std::string& text, syntax::Junctions& junctions) {
  std::unordered_set<std::uint32_t> taken;
  for (const auto& [start, choice] : junctions.choices) {
    if (choice.is_taken) taken.insert(choice.conditional);
  }
  std::ranges::sort(junctions.pieces, {},
                    [](const Piece& piece) { return std::pair(piece.list, piece.begin); });
  std::vector<std::pair<std::uint32_t, std::size_t>> starts;
  for (const Piece& piece : junctions.pieces) starts.emplace_back(piece.begin, starts.size());
  std::ranges::sort(starts);
  const std::size_t before = split_count();
  for (std::uint32_t branch = 0; branch < source_.branches.size(); ++branch) {
    const std::uint32_t conditional = source_.branches[branch].conditional;
    const auto start =
        is_shared(conditional) && !taken.contains(conditional) ? first_token(text, branch) : std::nullopt;
    if (!start) continue;
    const auto offset = [](const auto& entry) { return entry.first; };
    const auto explains = [&](const auto& entry) {
      return is_run(junctions.pieces, entry.second, source_.branches[branch].span.end);
    };
    if (std::none_of(std::ranges::lower_bound(starts, *start, {}, offset),
                     std::ranges::upper_bound(starts, *start, {}, offset), explains))
      split(conditional);
  }
  return split_count() > before;
}

// Returns false if the error is the programmer's, and no effect of reading branches together.
bool Plan::give_way(const ParseContext& context, FileId copy, const Decision& decision, Span error) {
  const std::size_t position = outline().position_of(error.begin);
  const std::vector<Chunk>& chunks = outline().chunks();
  const Span place =
      chunks[position > 0 && error.begin == chunks[position].span.begin ? position - 1 : position]
          .reach.through(chunks[position].reach);
  const std::vector<std::uint32_t> suspects = shared_in(place);
  const auto fails_alike = [&](bool takes_first) {
    std::string text = masked(decision);
    for (const std::uint32_t conditional : suspects) {
      for (const std::uint32_t branch : source_.conditionals[conditional].branches) {
        const std::vector<std::uint32_t>& all = source_.conditionals[conditional].branches;
        const bool is_taken = takes_first ? branch == all.front() : branch == all.back() && all.size() > 1;
        if (!is_taken && !source_.branches[branch].span.contains({file_, error.begin, error.end}))
          syntax::blank(text, source_.branches[branch].span);
      }
    }
    syntax::Junctions junctions = junctions_of(text);
    for (const std::uint32_t conditional : suspects)
      std::erase_if(junctions.choices,
                    [&](const auto& entry) { return entry.second.conditional == conditional; });
    std::vector<Diagnostic> found;
    return !parse_module({context.sources, context.names, context.arena, found}, copy, dialect_,
                         {text, &junctions}) &&
           found.back().span == error;
  };
  // Splitting finds out exactly. Where that would take too long, an error that two opposite choices share is
  // taken for one that all have.
  if (!suspects.empty() && (suspects.size() <= few_suspects || !fails_alike(true) || !fails_alike(false))) {
    const auto later = std::ranges::find_if(
        suspects, [&](std::uint32_t next) { return source_.conditionals[next].span.begin > error.begin; });
    split(later == suspects.begin() ? *later : *(later - 1));
    return true;
  }
  const std::size_t before = split_count();
  split_around(error);
  return split_count() > before;
}

std::optional<ast::Module> Plan::parse(const ParseContext& context, FileId copy, const Decision& decision) {
  for (std::size_t attempts = 0; attempts < limits::split_variants; ++attempts) {
    shared_tests_.clear();
    for (const syntax::Branch& branch : source_.branches) {
      const std::uint32_t parent = source_.conditionals[branch.conditional].parent;
      shared_tests_.push_back(conditions_.both(parent == syntax::no_branch ? always : shared_tests_[parent],
                                               is_shared(branch.conditional) ? branch.test : always));
    }
    const std::string text = masked(decision);
    syntax::Junctions junctions = junctions_of(text);
    std::vector<Diagnostic> found;
    const std::optional<ast::Module> module = parse_module(
        {context.sources, context.names, context.arena, found}, copy, dialect_, {text, &junctions});
    if (!module && !junctions.entered.empty()) {
      modes_[junctions.entered.back()] = Mode::items;
    } else if (module ? !split_unexplained(text, junctions)
                      : !give_way(context, copy, decision, found.back().span)) {
      context.diagnostics.insert(context.diagnostics.end(), found.begin(), found.end());
      return module;
    }
  }
  throw LimitError("too many conditionals cut across the syntax");
}

}  // namespace cairn::haskell
