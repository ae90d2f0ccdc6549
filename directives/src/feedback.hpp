#pragma once

#include "cairn/framework/feedback.hpp"
#include "files/file.hpp"

namespace cairn::directive {

/// What the rule says, if the incident meets all its conditions.
std::optional<Feedback> feedback_of(const FeedbackText& rule, const Incident& incident);

}  // namespace cairn::directive
