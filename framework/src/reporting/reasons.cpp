#include "cairn/framework/reasons.hpp"

#include <array>

#include "cairn/framework/errors.hpp"

namespace cairn {
namespace {

constexpr std::string_view has_type = "{it} has {type}";
constexpr std::string_view needed = "but the {type} needed is";
constexpr std::string_view wrong_here = "{this} does not have the {type} that is needed here";

// A constraint that the context puts on a part is trusted least: its message can name both. A leaf's own
// type and a library's word are trusted more, and what holds by construction most.
constexpr std::array<Wording, static_cast<std::size_t>(Reason::meeting) + 1> built_in = {{
    {"unspecified", Trust::normal, "the types here do not match", "the left side is",
     "but the right side is"},
    {"variable", Trust::raised, wrong_here, has_type, "but is used here as"},
    {"instance", Trust::high, wrong_here, has_type, "but is used here as"},
    {"literal", Trust::high, wrong_here, has_type, needed},
    {"shape", Trust::high, wrong_here, has_type, needed},
    {"result", Trust::certain, wrong_here, has_type, needed},
    {"application", Trust{10}, "{function} does not fit the way it is used here", "{function} has {type}",
     "but is used here as"},
    {"argument", Trust::normal, "the {position} argument of {function} has the wrong {type}", has_type,
     "but {function} expects"},
    {"operand", Trust::normal, "the {position} operand of {function} has the wrong type", has_type,
     "but {function} expects"},
    {"condition", Trust::normal, "this condition has the wrong type", has_type, "but a condition must be"},
    {"guard", Trust::normal, "this guard has the wrong type", has_type, "but a guard must be"},
    {"branch", Trust::normal, "this branch has the wrong type", has_type, "but each branch must be"},
    {"element", Trust::normal, "this element has the wrong type for its list", has_type,
     "but each element must be"},
    {"scrutinee", Trust::normal, "the value that is taken apart does not fit the patterns", has_type,
     "but the patterns match"},
    {"pattern", Trust{15}, "this pattern has the wrong type", "{it} matches type", "but the value has type"},
    {"body", Trust::normal, "this result has the wrong type", has_type, "but the result must be"},
    {"statement", Trust::normal, "this statement has the wrong type for its block", has_type,
     "but the block needs"},
    {"generator", Trust::normal, "values cannot be drawn from {this} here", has_type, needed},
    {"field", Trust::normal, "this value has the wrong type for its field", has_type,
     "but the field has type"},
    {"signature", Trust{30}, "the definition does not have the type in its signature",
     "the definition has type", "but the signature says"},
    {"annotation", Trust{30}, "the annotated type is not the one found", "the type found is",
     "but the annotation says"},
    {"meeting", Trust::normal, "two parts of {this} disagree about a type", "one part has",
     "but the other has"},
}};

}  // namespace

Reason Reasons::add(const Wording& wording) {
  added_.push_back(wording);
  trusts_.push_back(wording.trust);
  return static_cast<Reason>(built_in.size() + added_.size() - 1);
}

Reasons::Reasons() {
  for (const Wording& wording : built_in) trusts_.push_back(wording.trust);
}

const Wording& Reasons::operator[](Reason reason) const {
  const auto index = static_cast<std::size_t>(reason);
  if (index < built_in.size()) return built_in[index];
  if (index - built_in.size() >= added_.size())
    throw MisuseError("a constraint has a reason that was never added");
  return added_[index - built_in.size()];
}

}  // namespace cairn
