#include "debug/debugger.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <charconv>

#include "cairn/framework/text.hpp"
#include "cairn/framework/trails.hpp"
#include "places.hpp"
#include "reports/words.hpp"
#include "rewriting.hpp"

namespace cairn::cli {
namespace {

/// The position that `text` counts from 1; the first if it is empty.
std::size_t chosen(std::string_view text, std::size_t count, std::string_view noun) {
  std::size_t number = 1;
  const bool is_number =
      text.empty() ||
      std::from_chars(text.data(), text.data() + text.size(), number).ptr == text.data() + text.size();
  if (count == 0) throw std::invalid_argument(fmt::format("there is no {}", noun));
  if (!is_number || number == 0 || number > count)
    throw std::invalid_argument(fmt::format("give the number of a {}, from 1 to {}", noun, count));
  return number - 1;
}

}  // namespace

std::string Debugger::reload(std::string_view /*rest*/) {
  const std::string& path = settings_.paths.front();
  bytes_ = read_file(path);
  views_.clear();
  suspects_.clear();
  next_suspect_ = 0;
  provenance_.reset();
  checked_.program.reset();
  checked_ = check_input({path, "", bytes_}, settings_);
  provenance_ = provenance_of(checked_);
  for (const Diagnostic& error : checked_.report.diagnostics) {
    if (error.code.stage != Stage::type || error.span.file != checked_.file || !provenance_) continue;
    suspects_.push_back({error.span, error.message});
    for (const Alternative& other : error.alternatives)
      suspects_.push_back({other.span, alternative_message(other)});
  }
  if (!suspects_.empty() && (provenance_->is_at_fault(suspects_.front().span) ||
                             provenance_->site_at(suspects_.front().span) == suspects_.front().span)) {
    go(suspects_.front().span, Side::actual, "");
    next_suspect_ = 1;
  }
  return errors("");
}

std::string Debugger::errors(std::string_view /*rest*/) {
  const Report& report = checked_.report;
  if (report.diagnostics.empty()) return printable(report.file) + ": no errors\n";
  return render_text({report.file, {}, report.diagnostics}, checked_.workspace->sources,
                     settings_.use_colour);
}

Provenance& Debugger::provenance() const {
  if (!provenance_) throw std::invalid_argument("this file has no types yet: mend its errors, and `reload`");
  return *provenance_;
}

const Debugger::View& Debugger::here() const {
  if (views_.empty()) throw std::invalid_argument("first choose a place, with `show LINE:COLUMN`");
  return views_.back();
}

std::string Debugger::go(Span site, Side side, std::string_view pattern) {
  return go({site, side, provenance().start(site, side, pattern)});
}

std::string Debugger::go(View view) { return describe(views_.emplace_back(std::move(view))); }

std::string Debugger::describe(const View& view) const {
  const TrailStep& step = view.step;
  Excerpts lines = excerpts();
  lines.make_room_for(step.span);
  std::string out = fmt::format("{}:{}\n", lines.location(step.span, checked_.file),
                                view.is_start ? "" : " " + printable(step.message));
  out += lines.show(step.span, '^', Ink::red, 4);
  out += lines.show_type(view.is_start ? step.message : "the type here is", step.type);
  const std::vector<TrailStep> next = provenance().expand(step.id);
  for (std::size_t i = 0; i < next.size(); ++i)
    out += fmt::format(
        "  [{}] {}: {}{}\n", i + 1, lines.location(next[i].span, checked_.file), printable(next[i].message),
        next.size() > 1 ? fmt::format(", towards `{}`",
                                      printable(trails_from(provenance(), next[i]).front().back().forces))
                        : "");
  if (!step.forces.empty()) return out + fmt::format("  this place forces `{}`\n", printable(step.forces));
  if (next.empty()) out += "  no place forces this: it can be any type\n";
  if (view.is_start && view.side == Side::actual && provenance().is_at_fault(view.site))
    out += fmt::format("  `expected` follows the other side, `{}`\n",
                       printable(provenance().type_at(view.site, Side::expected)));
  return out;
}

std::string Debugger::show(std::string_view place) {
  if (place.empty()) return describe(here());
  if (const std::optional<Range> range = read_range(place))
    return go(site_for(*range, checked_, provenance()), Side::actual, "");
  for (const TypedSite& site : provenance().typed_sites()) {
    if (checked_.workspace->sources.text(site.span) == place) return go(site.span, Side::actual, "");
  }
  throw std::invalid_argument(
      fmt::format("`{}` is neither LINE:COLUMN nor an expression of this file", place));
}

std::string Debugger::focus(std::string_view pattern) { return go(here().site, here().side, pattern); }
std::string Debugger::actual(std::string_view /*rest*/) { return go(here().site, Side::actual, ""); }
std::string Debugger::expected(std::string_view /*rest*/) { return go(here().site, Side::expected, ""); }

std::string Debugger::explore(std::string_view number) {
  const std::vector<TrailStep> next = provenance().expand(here().step.id);
  return go({here().site, here().side, next[chosen(number, next.size(), "further step")], false});
}

std::string Debugger::why(std::string_view /*rest*/) {
  TrailStep start = here().step;
  const std::vector<Trail> trails = trails_from(provenance(), start);
  if (!here().is_start) start.message = "the type here is";
  std::vector<Account> accounts{{here().side, start, trails}};
  if (here().is_start && here().side == Side::actual && provenance().is_at_fault(here().site))
    accounts.push_back(ask_why(provenance(), here().site, Side::expected).front());
  return render_text(accounts, checked_.workspace->sources, settings_.use_colour);
}

std::string Debugger::back(std::string_view /*rest*/) {
  if (views_.size() < 2) throw std::invalid_argument("there is no earlier step");
  views_.pop_back();
  return describe(here());
}

std::string Debugger::next(std::string_view /*rest*/) {
  if (suspects_.empty()) throw std::invalid_argument("there is no suspect");
  const std::size_t position = next_suspect_++ % suspects_.size();
  const Suspect& suspect = suspects_[position];
  const std::string heading =
      fmt::format("suspect {} of {}: {}\n", position + 1, suspects_.size(), printable(suspect.description));
  const bool has_type = provenance().is_at_fault(suspect.span) || provenance().site_at(suspect.span);
  return heading +
         (has_type ? go(suspect.span, Side::actual, "") : excerpts().show(suspect.span, '^', Ink::red));
}

std::string Debugger::slice(std::string_view /*rest*/) {
  const std::vector<Related> places = provenance().slice(here().site);
  if (places.empty()) throw std::invalid_argument("this place is not the one that an error blames");
  return excerpts().show_all(places, Ink::yellow);
}

std::string Debugger::derive(std::string_view depth) {
  const std::size_t levels = depth.empty() ? 2 : chosen(depth, limits::nesting, "level") + 1;
  const Span site =
      here().is_start ? here().site : provenance().site_at(here().step.span).value_or(here().site);
  return render_text(derivation_of(provenance(), site, levels), checked_.workspace->sources);
}

std::string Debugger::intend(std::string_view intention) {
  if (intention.empty()) throw std::invalid_argument("write `intend TYPE` or `intend NAME :: TYPE`");
  Span site;
  std::string_view type = intention;
  if (const std::size_t colon = intention.rfind(':'); colon != std::string_view::npos) {
    if (!checked_.report.ok() && provenance_ && checked_.program->problem() != nullptr)
      return list_changes_for(std::string(intention));
    const std::string_view before = intention.substr(0, colon);
    show(before.substr(0, before.find_last_not_of(": ") + 1));
    site = here().site;
    views_.pop_back();
    type = intention.substr(colon + 1);
  } else {
    site = here().site;
  }
  const std::optional<TrailStep> start = provenance().contrast(site, type);
  if (!start) return "no part of its type contradicts that\n";
  return go({site, Side::actual, *start});
}

/// The suspects become the leaves whose change can give a name the type.
std::string Debugger::list_changes_for(const std::string& expectation) {
  provenance();
  Settings asking = settings_;
  asking.expectations = {expectation};
  const std::vector<Diagnostic> before = checked_.report.diagnostics;
  list_changes(checked_, asking);
  std::string listing = errors("");
  suspects_.clear();
  next_suspect_ = 0;
  for (const Diagnostic& error : std::exchange(checked_.report.diagnostics, before)) {
    for (const Related& change : error.related) {
      if (change.message.starts_with("change ")) suspects_.push_back({change.span, change.message});
    }
  }
  return listing;
}

std::vector<const Fix*> Debugger::all_fixes() const {
  std::vector<const Fix*> all;
  for (const Diagnostic& error : checked_.report.diagnostics) {
    for (const Fix& fix : error.fixes) all.push_back(&fix);
  }
  return all;
}

std::string Debugger::fixes(std::string_view /*rest*/) {
  std::string out;
  std::size_t number = 0;
  for (const Fix* fix : all_fixes()) {
    out += fmt::format("[{}] {}\n", ++number, printable(fix->title));
    for (const std::string& line :
         changed_lines(checked_.workspace->sources[checked_.file].text(), fix->edits))
      out += "    " + printable(line) + "\n";
  }
  return out.empty() ? "there is no fix\n" : out;
}

std::string Debugger::apply(std::string_view number) {
  const std::vector<const Fix*> all = all_fixes();
  const Fix& fix = *all[chosen(number, all.size(), "fix")];
  replace_file(settings_.paths.front(), bytes_, edit_bytes(bytes_, fix.edits));
  const std::string done = fmt::format("fixed: {}\n", printable(fix.title));
  return done + reload("");
}

}  // namespace cairn::cli
