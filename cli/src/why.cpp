#include <fmt/core.h>

#include "cairn/framework/errors.hpp"
#include "cairn/framework/trails.hpp"
#include "places.hpp"

namespace cairn::cli {

Status why_command(const Settings& settings, const Console& console) {
  const std::string& place = settings.paths.front();
  // A path may hold colons too, so the range is the longest end that is one.
  std::size_t colon = place.find(':');
  while (colon != std::string::npos && !read_range(place.substr(colon + 1)))
    colon = place.find(':', colon + 1);
  if (colon == std::string::npos)
    throw std::invalid_argument(
        fmt::format("`{}` is not FILE:LINE:COLUMN, with both numbers counted from 1", place));
  const Checked checked = check_input({place.substr(0, colon), ""}, settings);
  const Sources& sources = checked.workspace->sources;
  try {
    const std::unique_ptr<Provenance> provenance = provenance_of(checked);
    if (!provenance) {
      console.error(render_text({checked.report.file, {}, checked.report.diagnostics}, sources));
      if (checked.report.ok()) throw std::invalid_argument("this file has no expressions to ask about");
      return status_of(checked.report);
    }
    const Span site = site_for(read_range(place.substr(colon + 1)).value(), checked, *provenance);
    std::vector<Account> accounts = ask_why(*provenance, site, settings.side, settings.focus);
    if (settings.wants_derivation) accounts.front().derivation = derivation_of(*provenance, site, SIZE_MAX);
    console.out(settings.format == Format::json ? render_json(accounts, sources)
                                                : render_text(accounts, sources, settings.use_colour));
    return status_of(checked.report);
  } catch (const FocusError& error) {
    throw std::invalid_argument(error.what());
  } catch (const LimitError& error) {
    console.error(
        render_text({checked.report.file, {}, {{codes::limit, error.span, error.what()}}}, sources));
    return errors_in_input;
  }
}

}  // namespace cairn::cli
