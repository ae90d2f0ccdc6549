#pragma once

#include "cairn/framework/variation.hpp"

namespace cairn::haskell {

/// As `Language::survey`.
std::optional<Survey> survey_file(const Language& language, Workspace& workspace, FileId file,
                                  const CheckOptions& options, bool wants_types);

}  // namespace cairn::haskell
