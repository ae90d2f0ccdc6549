#include <fmt/core.h>

#include <algorithm>

#include "declarations/type_reader.hpp"
#include "rules/rules.hpp"

namespace cairn::ocaml {

BinderId Rules::binder_of(const Value& value) {
  if (value.number >= binders_.size()) binders_.resize(context_.build.value_count());
  BinderId& binder = binders_[value.number];
  if (binder) return binder;
  binder = in_.binder(value.name, context_.build.scheme_of(value));
  in_.problem().binders[binder].identity = value.number;
  return binder;
}

Rules::Used Rules::use(Syntax name) {
  const std::size_t errors = context_.diagnostics.size();
  const std::optional<Meaning> meaning = context_.resolve(Space::value, name);
  if (!meaning) {
    const auto is_it = [&](Syntax defined) { return defined.name() == name.name(); };
    if (name.size() == 0 && context_.diagnostics.size() > errors &&
        std::any_of(being_defined_.begin(), being_defined_.end(), is_it)) {
      context_.diagnostics.back().hints = {fmt::format(
          "a definition can use its own name only with `rec`: `let rec {} …`", context_.text(name.name()))};
    }
    return {anything(name.span(), SiteKind::variable), nullptr};
  }
  if (const auto* local = std::get_if<BinderId>(&*meaning)) {
    mention(has_formats_);
    return {in_.use(*local, name.span()), nullptr};
  }
  const Value* value = std::get<const Value*>(*meaning);
  if (value->needs_labels) {
    context_.report(
        codes::unsupported, name.span(),
        fmt::format("`{}` takes labelled arguments, which are not supported", context_.text(name.name())));
    return {anything(name.span(), SiteKind::variable), nullptr};
  }
  if (value->is_inferred) inference_.used.push_back(value);
  return {in_.use(binder_of(*value), name.span()), value};
}

Typed Rules::variable(Syntax name) {
  const Used used = use(name);
  mention(used.value != nullptr && used.value->involves_format);
  return used.typed;
}

void Rules::note_shadowing(Space space, Syntax name, const TypeDeclaration* chosen) {
  constexpr std::size_t most_namesakes = 16;
  for (std::size_t skipped = 1; name.size() == 0 && skipped < most_namesakes; ++skipped) {
    const Meaning* other = environment_.find(space, name.name(), skipped);
    if (other == nullptr) return;
    const TypeDeclaration* hidden = space == Space::field ? std::get<const Field*>(*other)->owner
                                                          : std::get<const Constructor*>(*other)->owner;
    if (hidden != chosen) shadowings_.push_back({name.span(), chosen, hidden});
  }
}

bool Rules::has_right_arity(const Constructor& constructor, Syntax argument, Span whole) {
  const std::size_t wanted = constructor.arguments.size();
  const Syntax bare = argument.bare();
  const std::size_t given = !argument ? 0 : bare.is(Form::tuple) && wanted != 1 ? bare.size() : 1;
  if (given == wanted || bare.is(Form::wildcard)) return true;
  const std::string_view name = context_.text(constructor.value->name);
  Diagnostic& wrong =
      context_.report(codes::constructor_arity, whole,
                      fmt::format("the constructor `{}` takes {}, but is given {}", name,
                                  counted(wanted, "argument"), given == 0 ? "none" : std::to_string(given)));
  if (given == 1 && wanted > 1) {
    wrong.hints.emplace_back("its arguments must be written out in parentheses, with commas between");
  } else if (given == 0 && !is_pattern_) {
    wrong.hints.push_back(fmt::format(
        "a constructor is not a function: write `({0} …)` for a value, or `(fun x -> {0} x)`", name));
  }
  return false;
}

Typed Rules::constructor(Syntax name, Syntax argument, Span whole) {
  const auto* found = context_.resolve<const Constructor>(name);
  if (found == nullptr || !has_right_arity(*found, argument, whole))
    return anything(name.span(), SiteKind::constructor);
  note_shadowing(Space::constructor, name, found->owner);
  mention(found->value->involves_format);
  return in_.use(binder_of(*found->value), name.span(), SiteKind::constructor);
}

void Rules::bring_into_scope(std::size_t first) {
  const Environment::Mark mark = environment_.mark();
  for (const auto& [name, binder] : std::span(variables_).subspan(first)) {
    if (environment_.is_added_since(mark, Space::value, name.name())) {
      const BinderId earlier = std::get<BinderId>(*environment_.find(Space::value, name.name()));
      Diagnostic& twice =
          context_.report(codes::duplicate_definition, name.span(),
                          fmt::format("`{}` is bound twice here", context_.text(name.name())));
      if (const SiteId site = in_.problem().binders[earlier].site)
        twice.related.push_back({in_.problem().sites[site].span, "the first time"});
    }
    environment_.add(name.name(), binder);
  }
}

// A named variable stands for one unknown type throughout its top-level item, so it has that item's level.
Typed Rules::signature(Syntax written) {
  TypeReader reader(context_, [&](Syntax variable) {
    if (!variable.name()) return in_.fresh();
    for (const auto& [name, type] : type_variables_) {
      if (name == variable.name()) return type;
    }
    return type_variables_.emplace_back(variable.name(), types_.variable(std::min<Level>(in_.level(), 1)))
        .second;
  });
  const TypeId type = reader.read(written);
  mention(reader.involves_format());
  Rule rule(in_, SiteKind::signature, written.span());
  rule.require(type ? Judgement(Equal{rule.type(), type}) : Instantiate{rule.type(), types_.error_scheme()},
               Reason::annotation);
  return rule.finish();
}

}  // namespace cairn::ocaml
