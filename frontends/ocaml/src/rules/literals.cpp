#include <array>

#include "rules/formats.hpp"
#include "rules/rules.hpp"

// A string literal is a format where the context is known to want one. Most literals are given their type at
// once: only one that follows something that involves a format, as OCaml's own order of typing has it, waits.

namespace cairn::ocaml {
namespace {

constexpr Code invalid_format{"invalid-format", Stage::type};

}  // namespace

Typed Rules::leaf(SiteKind kind, Span span, TypeId type) {
  Rule rule(in_, kind, span);
  rule.has_type(type, Reason::literal);
  return rule.finish();
}

Typed Rules::literal(Syntax written) {
  if (written.is(Form::string)) return string(written, may_expect_format_ && !is_pattern_);
  if (written.is(Form::character)) return leaf(SiteKind::literal, written.span(), predefined_.character);
  if (written.is(Form::floating)) return leaf(SiteKind::number, written.span(), predefined_.floating);
  const std::string_view text = context_.build.workspace.sources.text(written.span());
  const char suffix = text.back() == ')' ? text[text.find_last_not_of(") \t\n")] : text.back();
  return leaf(SiteKind::number, written.span(),
              suffix == 'l'   ? predefined_.int32
              : suffix == 'L' ? predefined_.int64
              : suffix == 'n' ? predefined_.nativeint
                              : predefined_.integer);
}

Typed Rules::string(Syntax written, bool may_be_format) {
  const std::string_view text = context_.build.workspace.sources.text(written.span());
  const TypeId as_format = may_be_format ? read_format(in_, predefined_, string_value(text)).type : TypeId();
  if (!as_format) return leaf(SiteKind::literal, written.span(), predefined_.string);
  Rule rule(in_, SiteKind::literal, written.span());
  rule.require(
      Prove{types_.apply(predefined_.preference, std::array{rule.type(), predefined_.string, as_format})},
      Reason::literal);
  return rule.finish();
}

Typed Rules::format(Syntax written) {
  const Format read =
      read_format(in_, predefined_, string_value(context_.build.workspace.sources.text(written.span())));
  if (read.type) return leaf(SiteKind::literal, written.span(), read.type);
  context_.report(read.is_unsupported ? codes::unsupported : invalid_format, written.span(),
                  read.is_unsupported ? read.problem : "this is not a valid format: " + read.problem);
  return anything(written.span(), SiteKind::literal);
}

bool Rules::is_format(TypeId type) const {
  type = types_.unalias(type);
  while (types_[type].kind == TypeKind::application) type = types_[type].function();
  return type == predefined_.format;
}

bool Rules::is_given_its_formats(const Value& function, Syntax call) const {
  TypeId rest = types_[function.scheme].body;
  bool is_given_one = false;
  for (std::size_t given = 1; const auto arrow = types_.as_function(types_.unalias(rest)); ++given) {
    rest = arrow->second;
    if (!is_format(arrow->first)) continue;
    if (given >= call.size() || !call[given].bare().is(Form::string)) return false;
    is_given_one = true;
  }
  return is_given_one && !is_format(rest);
}

Typed Rules::argument(Syntax written, TypeId& parameters) {
  const auto arrow = types_.as_function(types_.unalias(parameters));
  parameters = arrow ? arrow->second : TypeId();
  const Syntax bare = written.bare();
  if (!arrow || !bare.is(Form::string)) return part(written);
  const Typed typed =
      is_format(arrow->first)
          ? format(bare)
          : string(bare, may_expect_format_ && types_.unalias(arrow->first) != predefined_.string);
  in_.enclose(typed.site, written.span());
  return typed;
}

}  // namespace cairn::ocaml
