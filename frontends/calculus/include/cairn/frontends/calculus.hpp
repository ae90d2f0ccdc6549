#pragma once

#include <memory>

#include "cairn/framework/language.hpp"

namespace cairn {

/// The variational lambda calculus, with choices written `A<e1, e2>`, in `.vlc` files.
std::shared_ptr<const Language> calculus_language();

}  // namespace cairn
