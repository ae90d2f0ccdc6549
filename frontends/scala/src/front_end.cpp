#include <fmt/core.h>

#include <algorithm>

#include "cairn/frontends/scala.hpp"
#include "library.hpp"
#include "loading.hpp"
#include "lowering/lowerer.hpp"
#include "syntax/lexer.hpp"

namespace cairn {
namespace scala {
namespace {

/// Whether it stands alone between parentheses or commas.
bool is_listed(const Sources& sources, Span span) {
  const std::string_view text = sources[span.file].text();
  const std::size_t before = text.substr(0, span.begin).find_last_not_of(" \t\n");
  const std::size_t after = text.find_first_not_of(" \t\n", span.end);
  return before != std::string_view::npos && after != std::string_view::npos &&
         (text[before] == '(' || text[before] == ',') && (text[after] == ')' || text[after] == ',');
}

/// A colon must not grow into the name before it.
std::string_view colon_after(std::string_view text) {
  return !text.empty() && (text.back() == '_' || is_operator(text.substr(text.size() - 1))) && text != "_"
             ? " :"
             : ":";
}

Edit with_type(const Sources& sources, Span span, std::string_view type) {
  const std::string_view text = sources.text(span);
  const std::string typed = fmt::format("{}{} {}", text, colon_after(text), type);
  return {span, is_listed(sources, span) ? typed : "(" + typed + ")"};
}

class ScalaFrontEnd final : public local::FrontEnd {
 public:
  std::string_view name() const override { return "scala"; }
  std::vector<std::string_view> extensions() const override { return {".scala"}; }

  std::unique_ptr<local::Module> lower(Sources& sources, FileId file, const CheckOptions& options,
                                       bool records) const override {
    auto module = std::make_unique<local::Module>(records, "Any", "Nothing");
    module->omits = is_omitted;
    try {
      const std::deque<Tree> trees = load(sources, file, options, *module);
      std::vector<const Tree*> files(trees.size());
      std::ranges::transform(trees, files.begin(), [](const Tree& tree) { return &tree; });
      Tree library;
      parse(module->universe.keep(
                functions_and_tuples(std::ranges::max_element(trees, {}, &Tree::widest)->widest)),
            FileId(), library);
      std::ranges::copy(library_tree().statements, std::back_inserter(library.statements));
      Lowerer lowerer(*module, sources);
      lowerer.lower_library(library.statements);
      lowerer.lower_files(files);
    } catch (const Failure& failure) {
      module->diagnostics.push_back(failure.diagnostic);
      module->is_whole = false;
    }
    return module;
  }

  std::optional<Edit> ascribe(const Sources& sources, const Term& term,
                              std::string_view type) const override {
    const bool is_open_ended = term.kind == Term::Kind::branch || term.kind == Term::Kind::match ||
                               term.kind == Term::Kind::lambda || term.kind == Term::Kind::attempt ||
                               term.kind == Term::Kind::assign;
    return is_open_ended ? std::nullopt : std::optional(with_type(sources, term.span, type));
  }

  std::optional<Edit> annotate(const Sources& sources, const Symbol& symbol,
                               std::string_view type) const override {
    if (symbol.definition == nullptr) return with_type(sources, symbol.span, type);
    const std::uint32_t at = symbol.definition->result_at;
    if (at == 0) return std::nullopt;
    return Edit{
        {symbol.span.file, at, at},
        fmt::format("{} {}", colon_after(sources.text({symbol.span.file, symbol.span.begin, at})), type)};
  }

  std::optional<Edit> instantiate(const Sources& /*sources*/, const Term& term,
                                  std::string_view types) const override {
    const bool is_infix = term.kind == Term::Kind::select && term.span == term.name_span;
    if (is_infix) return std::nullopt;
    return Edit{{term.span.file, term.span.end, term.span.end}, fmt::format("[{}]", types)};
  }

  std::optional<Edit> supply(const Sources& /*sources*/, const Term& term,
                             std::string_view arguments) const override {
    const bool is_infix = term.kind == Term::Kind::apply && term.parts[0]->kind == Term::Kind::select &&
                          term.parts[0]->span == term.parts[0]->name_span;
    if (is_infix) return std::nullopt;
    return Edit{{term.span.file, term.span.end, term.span.end}, fmt::format("({})", arguments)};
  }
};

}  // namespace
}  // namespace scala

std::shared_ptr<const local::FrontEnd> scala_front_end() { return std::make_shared<scala::ScalaFrontEnd>(); }

}  // namespace cairn
