#include "provenance/narration.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "provenance/focus.hpp"

namespace cairn::provenance {
namespace {

/// A longer way through a polymorphic definition is told in one step.
constexpr std::size_t most_steps_inside = 6;
constexpr std::size_t deepest_inside = 200;

void add_step(Story& story, Remark remark, PrintedType type) {
  const bool is_repeat = !story.steps.empty() && story.steps.back().span == remark.span &&
                         story.steps.back().message == remark.message;
  if (remark.message.empty() || is_repeat) return;
  // What follows at the same place says more than that a name is used there.
  if (!story.steps.empty() && story.steps.back().span == remark.span &&
      story.steps.back().message.ends_with(plain_use))
    story.steps.pop_back();
  story.steps.push_back({{}, remark.span, std::move(remark.message), std::move(type), ""});
}

}  // namespace

Narrator::Narrator(const Derivation& derivation, const TypeSyntax& syntax)
    : search(derivation),
      derivation_(derivation),
      problem_(derivation.problem),
      types_(problem_.types()),
      known_(derivation.solution.substitution),
      syntax_(syntax),
      printer_(problem_.workspace(), syntax, limits::quoted_type_nodes),
      words_(problem_) {}

TypeId Narrator::with_mark(TypeId type, std::string_view path) {
  if (path.empty()) return printer_.mark(type);
  const Type node = types_[types_.unalias(type)];
  return path.front() == 'l' ? types_.apply(with_mark(node.function(), path.substr(1)), node.argument())
                             : types_.apply(node.function(), with_mark(node.argument(), path.substr(1)));
}

PrintedType Narrator::print(TypeId type, std::string_view path) {
  type = known_.apply(type);
  printer_.reserve_names(type);
  // Marking a part inside a synonym would spell the synonym out.
  for (std::size_t length = 0; length < path.size(); ++length) {
    const TypeId outer = part_at(types_, type, path.substr(0, length));
    if (length > limits::quoted_type_nodes || types_[outer].kind != TypeKind::application)
      path = path.substr(0, length);
  }
  return printer_.print(with_mark(type, path));
}

PrintedType Narrator::print_qualified(TypeId type, std::string_view path, std::span<const TypeId> context) {
  PrintedType printed = print(type, path);
  std::set<std::string> predicates;
  for (const TypeId predicate : context) predicates.insert(print(predicate).text);
  if (predicates.empty()) return printed;
  std::string whole = syntax_.qualified(std::vector(predicates.begin(), predicates.end()), printed.text);
  const std::size_t start = whole.rfind(printed.text);
  if (start == std::string::npos || path.empty()) printed.marks.clear();
  for (auto& [begin, end] : printed.marks) std::tie(begin, end) = std::pair(begin + start, end + start);
  return {std::move(whole), {}, std::move(printed.marks)};
}

std::string Narrator::declared_type(const Link& link) {
  const Judgement& judgement = problem_.constraints[link.cause].judgement;
  const auto* use = std::get_if<Instantiate>(&judgement);
  const auto* declared = std::get_if<Skolemise>(&judgement);
  if (use == nullptr && declared == nullptr) return "";
  const SchemeId scheme =
      derivation_.solution.scheme_of(use != nullptr ? use->scheme : declared->scheme).scheme;
  return TypePrinter(problem_.workspace(), syntax_, limits::quoted_type_nodes).print(known_.detach(scheme));
}

Remark Narrator::instance_for(TypeId predicate, ConstraintId cause) {
  const ClassEnvironment& classes = problem_.workspace().classes;
  if (classes.find_class(known_.head(predicate)) == nullptr) return {};
  std::vector<TypeId> unused;
  const InstanceId found = classes.lookup(known_, predicate, unused).instance;
  if (!found) return {};
  const Instance& instance = classes[found];
  const bool is_visible =
      instance.span.file && !problem_.workspace().sources[instance.span.file].is_library();
  const SchemeId head = types_.scheme({instance.variables, instance.context, instance.head});
  return {is_visible ? instance.span : words_.span(problem_.constraints[cause].origin.site),
          fmt::format("the instance `{}`", TypePrinter(problem_.workspace(), syntax_).print(head))};
}

Remark Narrator::remark_on(const Hop& hop) {
  const Link& link = derivation_.links[hop.link];
  const Constraint& constraint = problem_.constraints[link.cause];
  const Span span = words_.span(constraint.origin.site);
  const std::string name = words_.phrase(constraint.origin.site);
  if (link.kind != Link::Kind::written) {
    for (const Need& need : derivation_.needs) {
      if (need.cause != link.cause) continue;
      if (const Remark instance = instance_for(need.predicate, link.cause); !instance.message.empty())
        return {instance.span, fmt::format("{} needs {}, which decides it", name, instance.message)};
    }
    return {span, fmt::format("what {} demands decides it", name)};
  }
  if (hop.kind == Hop::Kind::enter) return words_.introduction(link.cause);
  if (hop.kind == Hop::Kind::leave) return {span, name + " is used here, and all its uses share this part"};
  if (std::holds_alternative<Instantiate>(constraint.judgement))
    return {span, fmt::format("{} has type `{}`", name, declared_type(link))};
  if (constraint.origin.reason == Reason::variable && hop.kind == Hop::Kind::to_left)
    return words_.introduction(link.cause);
  return words_.passing(link.cause);
}

std::vector<Remark> Narrator::remarks_on_origin(const Hop& hop) {
  const Link& link = derivation_.links[hop.link];
  if (link.kind != Link::Kind::written || hop.kind == Hop::Kind::enter) return {remark_on(hop)};
  const TypeId side = hop.kind == Hop::Kind::to_left ? link.left : link.right;
  const Type head = types_[descend(types_, side, hop.path).value().type];
  const Shape shape = head.kind == TypeKind::constant ? types_[head.constant()].shape : Shape::named;
  const std::string declared = declared_type(link);
  const Remark here = words_.forcing(link.cause, declared.empty() ? print(side).text : declared, shape);
  if (!std::holds_alternative<Instantiate>(problem_.constraints[link.cause].judgement)) return {here};
  return {here, words_.signature(link.cause, declared)};
}

void Narrator::add_inside(const Hop& in, const Hop& out, std::size_t depth, Story& story) {
  const Link& link = derivation_.links[in.link];
  const std::size_t rest = descend(types_, link.left, in.path).value().rest.size();
  const Path from = in.path.substr(0, in.path.size() - rest);
  const Path to = out.path.substr(0, out.path.size() - rest);
  const auto [entry, is_new] = insides_.try_emplace({link.definition, from, to});
  Story& inside = entry->second;
  if (is_new) {
    const TypeId type = derivation_.definitions[link.definition].type;
    const std::optional<Landing> start = descend(types_, type, from);
    const std::optional<Landing> end = descend(types_, type, to);
    const std::optional<Route> route =
        start && end && depth < deepest_inside ? search.between(*start, *end) : std::nullopt;
    if (route) add_hops(route->hops, 0, false, depth + 1, inside);
    inside.has_side_conditions = inside.has_side_conditions || !route;
    std::ranges::sort(inside.constraints);
    inside.constraints.erase(std::unique(inside.constraints.begin(), inside.constraints.end()),
                             inside.constraints.end());
  }
  story.constraints.insert(story.constraints.end(), inside.constraints.begin(), inside.constraints.end());
  story.has_side_conditions = story.has_side_conditions || inside.has_side_conditions;
  if (inside.steps.size() > most_steps_inside) return;
  add_step(story, words_.introduction(link.cause),
           print(derivation_.definitions[link.definition].type, from));
  story.steps.insert(story.steps.end(), inside.steps.begin(), inside.steps.end());
}

void Narrator::add_hops(std::span<const Hop> hops, std::size_t arity, bool forces, std::size_t depth,
                        Story& story) {
  for (const Hop& hop : hops) {
    const Link& link = derivation_.links[hop.link];
    story.constraints.push_back(link.cause);
    story.has_side_conditions =
        story.has_side_conditions || hop.kind == Hop::Kind::leave || link.kind != Link::Kind::written;
    const Hop* before = &hop == hops.data() ? nullptr : &hop - 1;
    const bool comes_back = before != nullptr && before->link == hop.link &&
                            before->kind == Hop::Kind::to_left && hop.kind == Hop::Kind::to_right;
    if (comes_back && link.definition) add_inside(*before, hop, depth, story);
    const bool is_last = &hop == &hops.back();
    // The first step of a trail stands for the equation that failed, unless a side of that is the origin.
    if (!link.holds && hop.kind != Hop::Kind::enter && !is_last) continue;
    const std::string_view path =
        std::string_view(hop.path).substr(0, hop.path.size() - std::min(arity, hop.path.size()));
    const TypeId type =
        hop.kind == Hop::Kind::to_left || hop.kind == Hop::Kind::enter ? link.left : link.right;
    for (Remark& remark : forces&& is_last ? remarks_on_origin(hop) : std::vector{remark_on(hop)})
      add_step(story, std::move(remark), print(type, path));
  }
}

Story Narrator::tell(const Route& route, TypeId part, std::size_t arity) {
  Story story;
  add_hops(route.hops, arity, !route.need.cause, 0, story);
  if (route.need.cause) {
    const Story need = tell_need(route.need, part, route.is_defaulted);
    if (need.steps.empty()) return {};
    if (!story.steps.empty() && story.steps.back().span == need.steps.front().span) story.steps.pop_back();
    story.steps.insert(story.steps.end(), need.steps.begin(), need.steps.end());
    story.constraints.push_back(route.need.cause);
    story.has_side_conditions = story.has_side_conditions || route.is_defaulted;
  } else if (!story.steps.empty()) {
    story.steps.back().forces = print(part).text;
  }
  return story;
}

Story Narrator::tell_cycle(const Route& route, TypeId variable, TypeId whole) {
  Story story;
  add_hops(route.hops, 0, false, 0, story);
  if (story.steps.empty()) return story;
  story.steps.back().forces = print(variable).text;
  story.steps.back().message += fmt::format(", which makes it a part of `{}`", print(whole).text);
  return story;
}

Story Narrator::tell_need(const Need& need, TypeId part, bool is_defaulted) {
  const auto is_about_it = [&](TypeId predicate) {
    return std::ranges::any_of(types_.spine(known_.apply(predicate)).arguments, [&](TypeId argument) {
      return known_.same(argument, part) || known_.same(argument, known_.head(part)) ||
             (types_[argument].kind == TypeKind::application &&
              types_[known_.head(argument)].kind == TypeKind::variable &&
              known_.head(argument) == known_.head(part));
    });
  };
  const auto bears_on_it = [&](TypeId predicate) {
    return find_part(types_, known_.apply(predicate), known_.apply(part)).has_value();
  };
  const SiteId site = problem_.constraints[need.cause].origin.site;
  Story story{{}, {need.cause}, false};
  TypeId wanted = need.predicate;
  add_step(story, {words_.span(site), fmt::format("{} needs `{}`", words_.phrase(site), print(wanted).text)},
           print(wanted));
  for (const Reduction& reduction : derivation_.solution.reductions) {
    if (is_about_it(wanted)) break;
    if (reduction.kind != Reduction::Kind::by_instance || reduction.cause != need.cause || !reduction.other ||
        !known_.same(reduction.predicate, wanted) || !bears_on_it(reduction.other))
      continue;
    Remark instance = instance_for(wanted, need.cause);
    wanted = reduction.other;
    if (!instance.message.empty()) instance.message += fmt::format(" needs `{}`", print(wanted).text);
    add_step(story, std::move(instance), print(wanted));
  }
  if (!is_about_it(wanted)) return {};
  story.steps.back().forces = print(is_defaulted ? part : wanted).text;
  if (is_defaulted) {
    story.steps.back().message =
        fmt::format("{} needs a type in the class `{}`, and as nothing decides which, it is the default",
                    words_.phrase(site), print(known_.head(wanted)).text);
  }
  return story;
}

}  // namespace cairn::provenance
