#include "local/explain/focus_text.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "cairn/framework/provenance.hpp"
#include "cairn/solvers/local_algebra.hpp"

namespace cairn::local {
namespace {

class Matcher {
 public:
  explicit Matcher(Spelling spelling) : spelling_(std::move(spelling)) {}

  bool match(std::string_view pattern, std::size_t at) {
    const std::string& text = spelling_.text;
    for (;; pattern.remove_prefix(1), ++at) {
      pattern.remove_prefix(std::min(pattern.find_first_not_of(' '), pattern.size()));
      at = std::min(text.find_first_not_of(' ', at), text.size());
      furthest_ = std::max(furthest_, at);
      if (pattern.starts_with('?') || pattern.starts_with('!')) return match_part(pattern, at);
      if (pattern.empty() || at == text.size()) return pattern.empty() && at == text.size();
      if (pattern[0] != text[at]) return false;
    }
  }

  /// The innermost part at which the match failed.
  Focus failure() const {
    const auto holds = [&](const Spelling::Part& part) {
      return part.begin <= furthest_ && furthest_ <= part.end;
    };
    return std::find_if(spelling_.parts.rbegin(), spelling_.parts.rend() - 1, holds)->focus;
  }

  Focus chosen;

 private:
  static constexpr std::size_t most_tries = 100'000;

  bool match_part(std::string_view pattern, std::size_t at) {
    const std::string& text = spelling_.text;
    for (const Spelling::Part& part : spelling_.parts) {
      const bool is_wrapped = part.begin == at + 1 && text[at] == '(' && text[part.end] == ')';
      if ((part.begin != at && !is_wrapped) || ++tries_ > most_tries) continue;
      if (!match(pattern.substr(1), part.end + (is_wrapped ? 1 : 0))) continue;
      if (pattern[0] == '!') chosen = part.focus;
      return true;
    }
    return false;
  }

  Spelling spelling_;
  std::size_t furthest_ = 0;
  std::size_t tries_ = 0;
};

/// Haskell's arrow works in every language.
std::string in_notation(std::string_view pattern, const Notation& notation) {
  std::string text(pattern);
  for (std::size_t at = text.find("->"); at != std::string::npos;
       at = text.find("->", at + notation.arrow.size()))
    text.replace(at, 2, notation.arrow);
  return text;
}

}  // namespace

Focus read_focus(Universe& universe, TypeRef type, std::string_view pattern, const Notation& notation) {
  if (std::ranges::count(pattern, '!') != 1)
    throw FocusError(fmt::format("the focus `{}` must have exactly one `!`", pattern));
  const std::string own = in_notation(pattern, notation);
  Types views{type};
  if (const Symbol* owner = class_of(type)) {
    for (const TypeRef base : owner->details->bases)
      views.push_back(Algebra(universe, Policy::scala).base_type(type, *base->symbol));
  }
  for (const TypeRef view : views) {
    // Brackets alone stand for any class.
    const bool is_headless = own.starts_with('[') && class_of(view) != nullptr;
    Matcher matcher(spell(universe, view, notation));
    if (matcher.match(is_headless ? std::string(class_of(view)->name) + own : own, 0)) return matcher.chosen;
  }
  throw FocusError(fmt::format("the focus `{}` does not fit the type `{}`", pattern,
                               spell(universe, type, notation).text));
}

std::optional<Focus> first_difference(const Universe& universe, TypeRef type, std::string_view written,
                                      const Notation& notation) {
  Matcher matcher(spell(universe, type, notation));
  return matcher.match(in_notation(written, notation), 0) ? std::nullopt : std::optional(matcher.failure());
}

}  // namespace cairn::local
