#include "provenance/step_words.hpp"

#include <fmt/core.h>

namespace cairn::provenance {

std::string StepWords::phrase(SiteId site) const {
  const SiteKind kind = site ? problem_.sites[site].kind : SiteKind::hole;
  const bool has_name = kind == SiteKind::definition || kind == SiteKind::equation;
  const SiteId name = has_name ? words_.defined_name(site) : SiteId();
  return words_.phrase(name ? name : site);
}

SiteId StepWords::binder_site(ConstraintId use) const {
  const SiteId site = origin(use).site;
  const BinderId binder = site ? problem_.sites[site].binder : BinderId();
  return binder ? problem_.binders[binder].site : SiteId();
}

std::string StepWords::part_played(SiteId site, Reason reason) const {
  switch (reason) {
    case Reason::variable:
    case Reason::instance: return std::string(plain_use);
    case Reason::argument: return words_.fill("is the {position} argument of {function}", site, reason);
    case Reason::operand: return words_.fill("is the {position} operand of {function}", site, reason);
    case Reason::condition: return "is a condition";
    case Reason::guard: return "is a guard";
    case Reason::branch: return "is one of several branches";
    case Reason::element: return "is an element of a list";
    case Reason::scrutinee: return "is the value that is taken apart";
    case Reason::pattern: return "is a pattern for the value";
    case Reason::statement: return "is a statement of a block";
    case Reason::generator: return "is what values are drawn from";
    case Reason::field: return "is the value of a field";
    case Reason::signature:
    case Reason::annotation: return "declares the type";
    case Reason::body: break;
    default:
      return reason > Reason::meeting
                 ? fmt::format("is under the rule `{}`", problem_.workspace().reasons[reason].name)
                 : "";
  }
  if (const SiteId name = words_.value_name(site)) return "is the value of " + phrase(name);
  SiteId function = site ? problem_.sites[site].parent : SiteId();
  if (function && problem_.sites[function].kind == SiteKind::guarded)
    function = problem_.sites[function].parent;
  return function ? "is the result of " + phrase(function) : "is a result";
}

Remark StepWords::passing(ConstraintId constraint) const {
  const SiteId site = origin(constraint).site;
  const Reason reason = origin(constraint).reason;
  const bool is_parameter =
      reason == Reason::pattern && site && problem_.sites[site].kind == SiteKind::binder;
  const std::string part = is_parameter ? "is introduced here"
                           : reason == Reason::unspecified && problem_.labels.contains(site)
                               ? "links two types"
                               : part_played(site, reason);
  return {span(site), part.empty() ? "" : phrase(site) + " " + part};
}

Remark StepWords::forcing(ConstraintId constraint, const std::string& type, Shape shape) const {
  const SiteId site = origin(constraint).site;
  const Reason reason = origin(constraint).reason;
  const auto say = [&](const std::string& rest) { return Remark{span(site), phrase(site) + " " + rest}; };
  if (reason == Reason::application && site) {
    const SiteId function = words_.callee(site);
    return {span(site), fmt::format("{} is given {}", function ? phrase(function) : "a function",
                                    counted(words_.argument_count(site), "argument"))};
  }
  if (reason == Reason::signature || reason == Reason::annotation)
    return {span(site),
            fmt::format("the {} says `{}`", reason == Reason::signature ? "signature" : "annotation", type)};
  if (reason == Reason::shape && shape != Shape::named)
    return say(shape == Shape::function ? "is a function"
               : shape == Shape::list   ? "is a list"
                                        : "is a tuple");
  const bool is_own_type = reason == Reason::instance || reason == Reason::literal || reason == Reason::shape;
  const std::string part = is_own_type ? "" : part_played(site, reason);
  return say(part.empty() ? fmt::format("has type `{}`", type)
                          : fmt::format("{}, and must have type `{}`", part, type));
}

Remark StepWords::introduction(ConstraintId use) const {
  const SiteId site = binder_site(use);
  if (!site) return passing(use);
  const bool is_defined = problem_.sites[site].role == Role::subject;
  return {span(site), phrase(site) + (is_defined ? " is defined here" : " is introduced here")};
}

Remark StepWords::signature(ConstraintId use, const std::string& type) const {
  const SiteId name = binder_site(use);
  if (!name) return {};
  const Site& binder = problem_.sites[name];
  for (const Constraint& constraint : problem_.constraints) {
    const auto* declared = std::get_if<Skolemise>(&constraint.judgement);
    const bool is_about_it =
        declared != nullptr && (declared->type == binder.type ||
                                (binder.parent && declared->type == problem_.sites[binder.parent].type));
    if (is_about_it && constraint.origin.site)
      return {span(constraint.origin.site), fmt::format("the signature of {} says `{}`", phrase(name), type)};
  }
  return {};
}

Remark StepWords::in_slice(ConstraintId constraint) const {
  const SiteId site = origin(constraint).site;
  const Reason reason = origin(constraint).reason;
  if (reason == Reason::application) return forcing(constraint, "", Shape::function);
  Remark remark = passing(constraint);
  if (!remark.message.empty()) return remark;
  return {span(site), phrase(site) + (reason == Reason::literal ? " has a type of its own"
                                                                : " takes its type from its parts")};
}

}  // namespace cairn::provenance
