#pragma once

#include "compare/study.hpp"

// A summary has no single cases.
namespace cairn::cli {

std::string study_as_text(const Study& study, bool is_summary, bool use_colour);
std::string study_as_html(const Study& study, bool is_summary);
std::string study_as_csv(const Study& study, bool is_summary);
std::string study_as_json(const Study& study, bool is_summary);

}  // namespace cairn::cli
