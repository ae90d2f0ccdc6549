#include "compare/views.hpp"

namespace cairn::cli {

Status compare_command(const Settings& settings, std::span<const Configuration> configurations,
                       const Console& console) {
  if (configurations.empty()) throw std::invalid_argument("--no-defaults needs a --config");
  const Study study = run_study(read_cases(settings), configurations, settings.jobs, console);
  const bool is_summary = settings.wants_summary;
  if (settings.format == Format::csv) {
    console.out(study_as_csv(study, is_summary));
  } else if (settings.format == Format::json) {
    console.out(study_as_json(study, is_summary));
  } else if (settings.format == Format::html) {
    console.out(study_as_html(study, is_summary));
  } else if (study.subjects.size() > 1 || study.status != wrong_usage) {
    console.out(study_as_text(study, is_summary, settings.use_colour));
  }
  return study.status;
}

}  // namespace cairn::cli
