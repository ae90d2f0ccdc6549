#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <charconv>

#include "files/fields.hpp"

namespace cairn::directive {
namespace {

/// Reads one YAML document.
class SectionReader {
 public:
  explicit SectionReader(DirectiveFile& file) : file_(file), in_(file.text, file.problems) {}

  std::optional<Section> read(const Document& top) {
    if (!in_.attempt([&] { Fields::check_version(top); })) return std::nullopt;
    in_.allow(top, {"version", "language", "prelude", "names", "rules", "siblings", "repairs", "search",
                    "classes", "feedback", "heuristics", "examples"});
    DirectiveSection& outline = out_.outline;
    in_.with(top, "language", [&](const Document& value) { outline.language = value.text(); });
    in_.with(top, "prelude", [&](const Document& value) {
      Fields::choice(in_.code(value), {"base", "teaching"});
      outline.prelude = value.text();
    });
    in_.with(top, "names", [&](const Document& value) {
      out_.is_about_library = Fields::choice(in_.code(value), {"any", "library"}) == 1;
    });
    in_.each(top, "rules", [&](const Document& item) { rule(item); });
    in_.each(top, "siblings", [&](const Document& item) { siblings(item); });
    in_.each(top, "repairs", [&](const Document& item) { repair(item); });
    in_.each(top, "feedback", [&](const Document& item) {
      if (std::optional<FeedbackText> rule = read_feedback(file_, in_, item))
        out_.feedback.push_back(std::move(*rule));
    });
    in_.with(top, "search", [&](const Document& value) { search(value); });
    in_.with(top, "classes", [&](const Document& value) { classes(value); });
    in_.with(top, "heuristics", [&](const Document& value) { heuristics(value); });
    in_.each(top, "examples", [&](const Document& item) { example(item); });
    outline.directive_count = out_.rules.size() + out_.siblings.size() + out_.repairs.size() +
                              out_.laws.size() + out_.defaults.size() + out_.feedback.size();
    return std::move(out_);
  }

 private:
  /// The first line of a directive.
  Span start_of(const Document& item) const {
    const auto line_end =
        static_cast<std::uint32_t>(std::min(file_.text.size(), file_.text.find('\n', item.span.begin)));
    return {item.span.file, item.span.begin, std::min(item.span.end, line_end)};
  }

  Text words(const Document& value) const {
    const std::string_view after = std::string_view(file_.text).substr(value.span.end, 3);
    if (after.size() == 3 && after.starts_with(" #") && after[2] != ' ' && after[2] != '\n')
      throw DocumentError("YAML ends this text at the `#`, which starts a comment", value.span,
                          "put the whole value in quotes");
    return in_.code(value);
  }

  Message message(const Document& holder, const Vocabulary& vocabulary) {
    const Document* text = holder.find("message");
    return text == nullptr ? Message() : read_message(file_, words(*text), vocabulary).value_or(Message());
  }

  /// From a list of names, or from a map of names to types.
  std::vector<std::string> meta_variables(const Document& holder, std::vector<Text>& types) {
    std::vector<std::string> names;
    const auto add = [&](const Text& name) {
      if (name.value == "expr" || name.value == "directive")
        throw DocumentError(
            fmt::format("`{}` has a meaning in messages, so it cannot be a meta-variable", name.value),
            name.span);
      if (std::ranges::count(names, name.value) > 0)
        throw DocumentError(fmt::format("the meta-variable `{}` is listed twice", name.value), name.span);
      names.push_back(name.value);
    };
    const Document* where = holder.find("where");
    if (where != nullptr && where->form == Document::Form::map) {
      for (const Document& entry : where->entries()) {
        add({entry.key, entry.key_span()});
        if (entry.form == Document::Form::nothing)
          throw DocumentError(fmt::format("`{}` has no type", entry.key), entry.key_span(),
                              "between `{` and `}`, a type that holds a comma needs quotes");
        types.push_back(in_.code(entry));
      }
    } else if (where != nullptr) {
      for (const Text& name : Fields::texts(*where)) add(name);
      types.resize(names.size());
    }
    return names;
  }

  void rule(const Document& item) {
    RuleText rule;
    rule.span = start_of(item);
    const bool is_sound = in_.attempt([&] {
      if (!in_.allow(item, {"name", "match", "where", "type", "steps"}) && item.find("match") == nullptr)
        return;
      rule.match = in_.code(item["match"]);
      rule.name = item.find("name") != nullptr ? item["name"].text() : rule.match.value;
      rule.meta_variables = meta_variables(item, rule.types);
      rule.types.push_back(item.find("type") != nullptr ? in_.code(item["type"]) : Text());
      std::uint8_t phase = default_phase;
      in_.each(item, "steps", [&](const Document& written) { step(written, rule, phase); });
    });
    if (is_sound) out_.rules.push_back(std::move(rule));
  }

  static std::string one_of(const Document& value, std::vector<std::string_view> known) {
    if (std::ranges::count(known, value.text()) == 0) {
      throw DocumentError(fmt::format("`{}` is not a meta-variable of this rule", value.scalar), value.span,
                          known.empty() ? "list it under `where`" : suggestion(value.scalar, known));
    }
    return value.scalar;
  }

  void step(const Document& item, RuleText& rule, std::uint8_t& phase) {
    if (!in_.allow(item, {"check", "message", "at", "constraints", "phase"})) return;
    if (const Document* number = item.find("phase")) {
      if (number->number() > UINT8_MAX)
        throw DocumentError("a phase is a number from 0 to 255", number->span);
      phase = static_cast<std::uint8_t>(number->number());
    }
    std::vector<std::string_view> names(rule.meta_variables.begin(), rule.meta_variables.end());
    if (const Document* operand = item.find("constraints")) {
      const std::string name = one_of(*operand, names);
      const auto places_it = [&](const StepText& step) { return !step.is_check && step.text.value == name; };
      if (std::ranges::any_of(rule.steps, places_it))
        throw DocumentError(fmt::format("the constraints of `{}` are placed twice", name), operand->span);
      rule.steps.push_back({{name, operand->span}, false, phase, {}, {}});
    }
    if (item.find("check") == nullptr) {
      if (item.find("message") == nullptr && item.find("at") == nullptr) return;
      throw DocumentError("this belongs to no check", start_of(item),
                          "write it under the `check`, without a dash of its own");
    }
    Vocabulary vocabulary{rule.meta_variables, {"predicate", "class"}, true};
    vocabulary.sites.emplace_back("expr");
    names.emplace_back("expr");
    const std::string at = item.find("at") != nullptr ? one_of(item["at"], names) : "";
    rule.steps.push_back({in_.code(item["check"]), true, phase, message(item, vocabulary), at});
  }

  void siblings(const Document& item) {
    std::vector<Text> names = Fields::texts(item);
    if (names.size() < 2)
      throw DocumentError("siblings come in lists of two or more names", item.span,
                          "write `siblings: [[one, other]]`");
    out_.siblings.push_back(std::move(names));
  }

  void repair(const Document& item) {
    if (!in_.allow(item, {"from", "to", "where", "hint", "cost"})) return;
    std::vector<Text> types;
    RepairText repair{in_.code(item["from"]), in_.code(item["to"]), {}, {}, {}};
    repair.meta_variables = meta_variables(item, types);
    if (!types.empty() && !types.front().value.empty())
      throw DocumentError("the meta-variables of a repair have no types", item["where"].span,
                          "list them, as in `where: [a, b]`");
    repair.hint = item.find("hint") != nullptr
                      ? words(item["hint"]).value
                      : fmt::format("write `{}` for `{}`", repair.to.value, repair.from.value);
    if (item.find("hint") != nullptr && repair.hint.find("${") != std::string::npos)
      throw DocumentError("a hint cannot hold attributes", item["hint"].span,
                          "the fix shows the new code after it");
    if (const Document* cost = item.find("cost")) repair.cost = cost->number();
    out_.repairs.push_back(std::move(repair));
  }

  void search(const Document& map) {
    in_.allow(map, {"use", "counterparts", "joiners", "conversions", "empty-values"});
    Slips& slips = out_.search.emplace(Slips{false, false, false, false, false, {}, {}, {}, {}});
    in_.with(map, "use", [&](const Document& value) {
      const std::array switches{&slips.regroups, &slips.rearranges, &slips.substitutes,
                                &slips.changes_parameters, &slips.changes_declarations};
      for (const Text& name : Fields::texts(value))
        *switches[Fields::choice(
            name, {"regroup", "rearrange", "substitute", "parameters", "declarations"})] = true;
    });
    in_.each(map, "counterparts", [&](const Document& item) {
      const std::vector<Text> pair = Fields::texts(item);
      if (pair.size() != 2) throw DocumentError("counterparts come in pairs", item.span);
      slips.counterparts.emplace_back(pair[0].value, pair[1].value);
    });
    for (const auto& [key, list] : {std::pair{"joiners", &slips.joiners},
                                    {"conversions", &slips.conversions},
                                    {"empty-values", &slips.empty_values}}) {
      in_.each(map, key, [&, &names = *list](const Document& item) { names.push_back(word(item).value); });
    }
  }

  Text word(const Document& value) const {
    Text text = in_.code(value);
    if (text.value.find_first_not_of(" \n") == std::string::npos)
      throw DocumentError("this is empty", value.span);
    return text;
  }

  template <typename Read>
  void laws(const Document& map, std::string_view key, std::initializer_list<std::string_view> keys,
            const Read& read) {
    in_.each(map, key, [&](const Document& item) {
      LawText law;
      law.span = start_of(item);
      const bool is_sound = in_.attempt([&] {
        if (!in_.allow(item, keys)) return;
        law.message = message(item, {{"expr", "other"}, {"predicate", "class", "type", "asked"}, false});
        read(item, law);
      });
      if (is_sound) out_.laws.push_back(std::move(law));
    });
  }

  void classes(const Document& map) {
    in_.allow(map, {"never", "close", "disjoint", "default", "invariants", "improve"});
    laws(map, "never", {"instance", "message"},
         [&](const Document& item, LawText& law) { law.subject = in_.code(item["instance"]); });
    laws(map, "close", {"class", "own-instances", "message"}, [&](const Document& item, LawText& law) {
      law.kind = LawKind::close;
      law.subject = in_.code(item["class"]);
      law.allows_own_instances = item.find("own-instances") != nullptr && item["own-instances"].flag();
    });
    laws(map, "disjoint", {"classes", "message"},
         [&](const Document& item, LawText& law) { disjoint(item["classes"], law); });
    laws(map, "invariants", {"holds", "message"},
         [&](const Document& item, LawText& law) { read_invariant(file_, in_.code(item["holds"]), law); });
    in_.each(map, "default", [&](const Document& item) {
      if (!in_.allow(item, {"class", "for", "types", "message"})) return;
      DefaultText choice{start_of(item), in_.code(item["class"]), {}, {}, {}};
      if (const Document* shape = item.find("for")) choice.shape = in_.code(*shape);
      for (const Document& type : item["types"].list()) choice.types.push_back(in_.code(type));
      choice.message = message(item, {{"expr"}, {"predicate", "class", "type"}, false});
      out_.defaults.push_back(std::move(choice));
    });
    in_.with(map, "improve", [&](const Document& value) { out_.improves = value.flag(); });
  }

  static void disjoint(const Document& list, LawText& law) {
    constexpr std::size_t most_classes = 32;
    const std::vector<Text> names = Fields::texts(list);
    if (names.size() < 2 || names.size() > most_classes)
      throw DocumentError(fmt::format("`classes` must list from 2 to {} classes", most_classes), list.span);
    law.kind = LawKind::disjoint;
    for (std::size_t second = 1; second < names.size(); ++second) {
      for (std::size_t first = 0; first < second; ++first) {
        const SetText both{
            SetForm::meet,
            {},
            {{SetForm::of_class, {names[first]}, {}}, {SetForm::of_class, {names[second]}, {}}}};
        law.inclusions.emplace_back(both, SetText());
      }
    }
  }

  Trust trust(const Document& value) const {
    int number = 0;
    const std::string& text = value.text();
    const auto [end, error] = std::from_chars(text.data(), text.data() + text.size(), number);
    if (error == std::errc() && end == text.data() + text.size()) {
      if (number < -100 || number > 100)
        throw DocumentError("a trust factor lies between -100 and 100", value.span);
      return static_cast<Trust>(number);
    }
    constexpr std::array levels{Trust::low, Trust::normal, Trust::raised, Trust::high, Trust::certain};
    return levels[Fields::choice(in_.code(value), {"low", "normal", "raised", "high", "certain"})];
  }

  void heuristics(const Document& map) {
    in_.allow(map, {"use", "trust"});
    in_.with(map, "use", [&](const Document& value) {
      out_.chain.span = value.span;
      for (const Text& name : Fields::texts(value))
        out_.chain.value += (out_.chain.value.empty() ? "" : ",") + name.value;
      std::erase(out_.chain.value, ' ');
    });
    in_.with(map, "trust", [&](const Document& factors) {
      for (const Document& entry : factors.entries())
        in_.attempt([&] { out_.trusts.emplace_back(Text{entry.key, entry.key_span()}, trust(entry)); });
    });
  }

  void example(const Document& item) {
    if (!in_.allow(item, {"program", "says", "never-says"})) return;
    DirectiveExample example{in_.code(item["program"]).value, {}, {}, start_of(item)};
    for (const auto& [key, list] : {std::pair{"says", &example.says}, {"never-says", &example.never_says}}) {
      if (item.find(key) == nullptr) continue;
      for (Text& text : Fields::texts(item[key])) list->push_back(std::move(text.value));
    }
    out_.outline.examples.push_back(std::move(example));
  }

  DirectiveFile& file_;
  Fields in_;
  Section out_;
};

}  // namespace

DirectiveFile read_directive_file(const Sources& sources, FileId file) {
  DirectiveFile read{sources[file].path(), std::string(sources[file].text()), {}, {}};
  Fields(read.text, read.problems).attempt([&] {
    for (const Document& top : read_documents(sources, file)) {
      if (std::optional<Section> section = SectionReader(read).read(top))
        read.sections.push_back(std::move(*section));
    }
  });
  for (Diagnostic& problem : read.problems) {
    const std::size_t start = read.text.rfind('\n', problem.span.begin) + 1;
    if (read.text.find("\u00A0", start) < read.text.find('\n', problem.span.begin))
      problem.hints = {
          "this line holds a non-breaking space, which YAML reads as a letter; type a plain one"};
  }
  return read;
}

}  // namespace cairn::directive

std::vector<cairn::DirectiveSection> cairn::outline_directives(const Sources& sources, FileId file) {
  std::vector<DirectiveSection> outline;
  for (directive::Section& section : directive::read_directive_file(sources, file).sections)
    outline.push_back(std::move(section.outline));
  return outline;
}
