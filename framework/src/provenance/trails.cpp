#include "cairn/framework/trails.hpp"

#include <fmt/core.h>

#include "cairn/framework/excerpt.hpp"
#include "cairn/framework/text.hpp"

namespace cairn {
namespace {

/// Of a longer trail, the text shows only so many steps at each end.
constexpr std::size_t steps_at_each_end = 10;

std::string show_trail(const Trail& trail, Side side, const Excerpts& excerpts) {
  const FileId home = trail.front().span.file;
  const TrailStep& origin = trail.back();
  std::string out = fmt::format(
      "  {} {} ({})\n",
      excerpts.paint(Ink::cyan, fmt::format(fmt::runtime(side == Side::actual ? "`{}` because"
                                                                              : "`{}` is needed because"),
                                            printable(origin.forces))),
      printable(origin.message), excerpts.location(origin.span, home));
  out += excerpts.show(origin.span, '-', Ink::blue);
  for (std::size_t step = 1; step + 1 < trail.size(); ++step) {
    if (step == steps_at_each_end + 1 && trail.size() > 2 * steps_at_each_end + 3) {
      const std::size_t left_out = trail.size() - 2 * steps_at_each_end - 2;
      out += fmt::format("    … {} more steps\n", left_out);
      step += left_out;
    }
    out += fmt::format("    via {}: {}\n", excerpts.location(trail[step].span, home),
                       printable(trail[step].message));
  }
  return out;
}

}  // namespace

std::vector<Trail> trails_from(Provenance& provenance, const TrailStep& from) {
  std::vector<Trail> found;
  Trail way;
  // Each with the length of the way that leads to it.
  for (std::vector<std::pair<TrailStep, std::size_t>> rest{{from, 0}}; !rest.empty();) {
    way.resize(rest.back().second);
    way.push_back(std::move(rest.back().first));
    rest.pop_back();
    if (!way.back().forces.empty()) found.push_back(way);
    const std::vector<TrailStep> next = provenance.expand(way.back().id);
    for (auto step = next.rbegin(); step != next.rend(); ++step) rest.emplace_back(*step, way.size());
  }
  return found;
}

std::vector<Account> ask_why(Provenance& provenance, Span site, Side side, std::string_view focus) {
  std::vector<Side> sides{side};
  if (side == Side::actual && provenance.is_at_fault(site)) sides.push_back(Side::expected);
  std::vector<Account> accounts;
  for (const Side each : sides) {
    try {
      const TrailStep start = provenance.start(site, each, focus);
      accounts.push_back({each, start, trails_from(provenance, start)});
    } catch (const FocusError&) {
      if (accounts.empty() && each == sides.back()) throw;
    }
  }
  return accounts;
}

std::string describe(const Premise& premise) {
  std::string out = fmt::format("{} `{}`", premise.rule, premise.subject);
  if (!premise.type.empty()) out += " : " + premise.type;
  if (!premise.adapted.empty()) out += ", adapted to " + premise.adapted;
  if (!premise.expected.empty()) out += ", where " + premise.expected + " is expected";
  return premise.holds ? out : out + " (fails)";
}

std::string render_text(const std::vector<Premise>& derivation, const Sources& sources) {
  std::string out;
  for (const Premise& premise : derivation) {
    out += fmt::format("{:{}}{}: {}\n", "", 2 * premise.depth + 2,
                       Excerpts(sources, false).location(premise.span, derivation.front().span.file),
                       printable(describe(premise)));
  }
  return out;
}

std::string render_text(const std::vector<Account>& accounts, const Sources& sources, bool use_colour) {
  Excerpts excerpts(sources, use_colour);
  for (const Account& account : accounts) {
    excerpts.make_room_for(account.start.span);
    for (const Trail& trail : account.trails) excerpts.make_room_for(trail.back().span);
  }
  std::string out;
  for (const Account& account : accounts) {
    const TrailStep& start = account.start;
    if (out.empty()) {
      out += excerpts.paint(Ink::bold, excerpts.location(start.span) + ":") + "\n";
      out += excerpts.show(start.span, '^', Ink::red, 4);
    } else {
      out += "\n";
    }
    out += excerpts.show_type(start.message, start.type);
    for (const Trail& trail : account.trails) out += show_trail(trail, account.side, excerpts);
    if (account.trails.empty()) out += "  no place forces this: it can be any type\n";
  }
  if (!accounts.empty() && !accounts.front().derivation.empty())
    out += "\n" + render_text(accounts.front().derivation, sources);
  return out;
}

}  // namespace cairn
