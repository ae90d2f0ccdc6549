#include <fmt/format.h>

#include <algorithm>

#include "classes/policy.hpp"

namespace cairn::directive {
namespace {

/// Each call gives "none" or false for a directive that does not apply, after reporting what is worth it.
class Resolver {
 public:
  Resolver(Reading& reading, std::span<const FileId> imported)
      : reading_(reading), types_(reading.types()), imported_(imported) {}

  bool resolve(Law& law) {
    const LawText& text = *law.text;
    if (text.kind == LawKind::never) return never(law);
    if (text.kind == LawKind::close) return close(law);
    bool is_known = true;
    for (const auto& [inner, outer] : text.inclusions) {
      auto& [left, right] = law.inclusions.emplace_back();
      is_known = resolve(inner, left, law) && resolve(outer, right, law) && is_known;
    }
    return is_known;
  }

  bool resolve(Default& choice) {
    const DefaultText& text = *choice.text;
    choice.class_name = class_named(text.class_name);
    if (!choice.class_name) return false;
    if (!text.shape.value.empty()) {
      choice.shape = type(text.shape);
      if (!choice.shape.body) return false;
      choice.shape.body = types_.apply(choice.class_name, choice.shape.body);
    }
    for (const Text& written : text.types) {
      const Scheme read = type(written);
      if (read.variables > 0)
        reading_.report(complaint(written.span, "a default type cannot hold a type variable"));
      if (read.body && read.variables == 0) choice.types.push_back(read.body);
    }
    return !choice.types.empty();
  }

 private:
  bool is_class(TypeId name) const { return reading_.workspace().classes.find_class(name) != nullptr; }

  Scheme part(const Text& text, bool wants_class, std::string_view wanted) {
    const WrittenType* written = reading_.type(text, false);
    if (written == nullptr) return {};
    if (is_class(types_.spine(written->scheme.body).head) == wants_class && written->scheme.context.empty())
      return written->scheme;
    reading_.report(complaint(text.span, fmt::format("`{}` is not {}", text.value, wanted)));
    return {};
  }

  Scheme type(const Text& text) { return part(text, false, "a type"); }

  TypeId class_named(const Text& text, bool needs_one_parameter = true) {
    const TypeId name = part(text, true, "a class").body;
    if (!name) return {};
    if (!is_class(name)) {
      reading_.report(complaint(text.span, "only the name of a class can stand here"));
    } else if (needs_one_parameter && !has_one_parameter(text)) {
      reading_.report(complaint(
          text.span, fmt::format("`{}` is no set of types: it has several parameters", text.value)));
    } else {
      return name;
    }
    return {};
  }

  bool has_one_parameter(const Text& name) const {
    std::vector<Diagnostic> faults;
    return reading_.module.top_level->parse_type_part(name.value + " a", faults).has_value();
  }

  bool never(Law& law) {
    const Text& text = law.text->subject;
    law.subject = part(text, true, "a class with a type, such as `Eq (a -> b)`");
    if (!law.subject.body) return false;
    const Spine spine = types_.spine(law.subject.body);
    if (spine.arguments.empty()) {
      reading_.report(
          complaint(text.span, fmt::format("`{}` lacks the type that is never in it", text.value)));
      return false;
    }
    if (spine.arguments.size() > 1) return true;
    const Set excluded{SetForm::listed, {}, {{law.subject.variables, {}, spine.arguments.front()}}, {}};
    law.inclusions.emplace_back(
        Set{SetForm::meet, {}, {}, {excluded, {SetForm::of_class, spine.head, {}, {}}}}, Set());
    law.classes = {spine.head};
    return true;
  }

  bool close(Law& law) {
    const TypeId name = law.subject.body = class_named(law.text->subject, false);
    if (!name) return false;
    law.open_in.assign(imported_.begin(), imported_.end());
    if (law.text->allows_own_instances || types_[types_[name].constant()].module == reading_.module.name)
      law.open_in.push_back(reading_.module.file);
    if (!has_one_parameter(law.text->subject)) return true;
    law.inclusions.emplace_back(Set{SetForm::of_class, name, {}, {}}, Set());
    law.classes = {name};
    return true;
  }

  bool resolve(const SetText& text, Set& set, Law& law) {
    set.form = text.form;
    if (text.form == SetForm::of_class) {
      set.class_name = class_named(text.texts.front());
      if (std::ranges::count(law.classes, set.class_name) == 0) law.classes.push_back(set.class_name);
      return bool{set.class_name};
    }
    bool is_known = true;
    for (const Text& member : text.texts) is_known = set.members.emplace_back(type(member)).body && is_known;
    for (const SetText& side : text.sides)
      is_known = resolve(side, set.sides.emplace_back(), law) && is_known;
    return is_known;
  }

  Reading& reading_;
  TypeStore& types_;
  std::span<const FileId> imported_;
};

}  // namespace

ClassDirectives resolve_classes(Reading& reading, std::span<const FileId> imported) {
  ClassDirectives found;
  Resolver resolver(reading, imported);
  for (const Section* section : reading.sections) {
    found.improves = found.improves && section->improves;
    for (const LawText& text : section->laws) {
      if (Law law{&text, &reading}; resolver.resolve(law)) found.laws.push_back(std::move(law));
    }
    for (const DefaultText& text : section->defaults) {
      if (Default choice{&text, &reading}; resolver.resolve(choice))
        found.defaults.push_back(std::move(choice));
    }
  }
  return found;
}

}  // namespace cairn::directive
