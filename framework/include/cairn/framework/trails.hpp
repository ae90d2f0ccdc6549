#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "cairn/framework/provenance.hpp"

// Whole answers from a Provenance, and their renderers.
namespace cairn {

/// From the site in question to a place that forces a part of its type, both included.
using Trail = std::vector<TrailStep>;

struct Account {
  Side side = Side::actual;
  TrailStep start;
  std::vector<Trail> trails;
  /// Of the site, if that was asked for.
  std::vector<Premise> derivation = {};
};

/// All ways on from `from`.
std::vector<Trail> trails_from(Provenance& provenance, const TrailStep& from);
/// The account of one side, or of both if the site is at fault and `side` is `actual`. Throws FocusError if
/// the focus fits none.
std::vector<Account> ask_why(Provenance& provenance, Span site, Side side, std::string_view focus = "");

/// Its rule, subject and types, on one line.
std::string describe(const Premise& premise);
std::string render_text(const std::vector<Premise>& derivation, const Sources& sources);
std::string render_text(const std::vector<Account>& accounts, const Sources& sources,
                        bool use_colour = false);
/// One line, as docs/why.md describes.
std::string render_json(const std::vector<Account>& accounts, const Sources& sources);

}  // namespace cairn
