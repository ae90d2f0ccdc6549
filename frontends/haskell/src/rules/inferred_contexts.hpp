#pragma once

#include "modules/module.hpp"

namespace cairn::haskell {

/// Reports each definition whose inferred type could be written only with FlexibleContexts, if that is off.
void check_inferred_contexts(Module& module, const Inference& inference);

}  // namespace cairn::haskell
