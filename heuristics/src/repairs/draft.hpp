#pragma once

#include <span>
#include <string>
#include <vector>

#include "cairn/framework/language.hpp"
#include "repairs/outline.hpp"

namespace cairn::repairs {

/// An expression that might replace a site. A leaf is a piece of the program, if it has a `site`; else a name
/// in scope, if it has a `binder`; else new `text`.
struct Draft {
  SiteKind kind = SiteKind::variable;
  SiteId site;
  BinderId binder;
  std::string text;
  /// As in a Sketch.
  std::vector<Draft> parts;
};
using Drafts = std::vector<Draft>;

Draft piece(const Outline& outline, SiteId site);
/// A name or literal of the language.
Draft word(std::string_view text, SiteKind kind = SiteKind::variable);
Draft compound(SiteKind kind, Drafts parts);
/// A function and its arguments, or one expression alone. An application at the front is merged in.
Draft application(Drafts items);
Draft infix(Draft left, Draft operation, Draft right);
/// With a piece that is an application, infix, tuple or list taken apart one level.
Draft opened(const Outline& outline, const Draft& draft);

/// `items[first, end)`.
Drafts slice(const Drafts& items, std::size_t first, std::size_t end);
/// `items` with `replacement` in place of `[first, end)`.
Drafts spliced(const Drafts& items, std::size_t first, std::size_t end, Drafts replacement);

/// Turns drafts into edits that disturb the author's layout and parentheses as little as they can.
class Writer {
 public:
  Writer(const Outline& outline, const Language& language) : outline_(outline), language_(language) {}

  std::vector<Edit> edits(SiteId site, const Draft& draft) const;
  /// For a draft that has the tokens of `site` in their order: keeps the blanks and comments between them.
  Edit regrouping(SiteId site, const Draft& draft) const;
  /// One edit of all of `site` if that is short, so that the fix reads as a whole.
  std::vector<Edit> gathered(SiteId site, std::vector<Edit> edits) const;
  std::string spell(const Draft& draft, Role role) const {
    return language_.spell(sketch(draft, role), role);
  }

 private:
  Sketch sketch(const Draft& draft, Role role) const;
  void rewrite(SiteId site, const Draft& draft, std::vector<Edit>& edits) const;
  Edit replacement(SiteId site, const Draft& draft) const;

  const Outline& outline_;
  const Language& language_;
};

}  // namespace cairn::repairs
