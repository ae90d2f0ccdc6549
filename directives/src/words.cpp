#include "words.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "cairn/framework/text.hpp"

namespace cairn::directive {
namespace {

constexpr std::size_t longest_quotation = 80;

std::string on_one_line(std::string_view text) {
  std::string line;
  for (std::size_t next = 0; next < text.size();) {
    if (line.size() > longest_quotation) return line + "…";
    if (text[next] == '\n') {
      line.erase(line.find_last_not_of(" \t") + 1) += ' ';
      next = text.find_first_not_of(" \t\n", next);
    } else {
      append_utf8(line, next_code_point(text, next));
    }
  }
  return line;
}

std::string place(const Sources& sources, Span span, std::string_view field, bool with_path) {
  if (!span.file) return "";
  const SourceFile& file = sources[span.file];
  if (field == "file") return file.path();
  const Position start = file.position(span.begin);
  const Position end = file.position(span.end);
  return fmt::format("{}{}:{}{}", with_path ? file.path() + ":" : "", start.line, start.column,
                     field == "range" ? fmt::format("-{}:{}", end.line, end.column) : "");
}

/// A name's own scheme, or else the site's type with the qualifiers on its variables.
SchemeId generalised_type(const Problem& problem, const Solution& solution, const Site& site,
                          std::span<const TypeId> qualifiers) {
  const Substitution& substitution = solution.substitution;
  if (const SchemeRef own = site.binder ? problem.binders[site.binder].scheme : SchemeRef()) {
    const InferredScheme inferred = solution.scheme_of(own);
    if (inferred.scheme && !inferred.is_doubtful) return substitution.detach(inferred.scheme);
  }
  const ClassEnvironment& classes = problem.workspace().classes;
  std::vector<TypeId> variables;
  substitution.free_variables(site.type, variables);
  std::vector<TypeId> context;
  for (const TypeId predicate : qualifiers) {
    const Type node = problem.types()[predicate];
    const bool is_on_it = node.kind == TypeKind::application &&
                          classes.find_class(node.function()) != nullptr &&
                          std::ranges::count(variables, substitution.expose(node.argument())) > 0;
    if (!is_on_it || classes.entails(substitution, context, predicate)) continue;
    std::erase_if(context, [&](TypeId weaker) { return classes.implies(substitution, predicate, weaker); });
    context.push_back(predicate);
  }
  return substitution.detach(problem.types().scheme({0, context, site.type}));
}

}  // namespace

void Facts::add_predicate(const TypeStore& store, const std::string& prefix, TypeId predicate) {
  const Spine spine = store.spine(predicate);
  types[prefix + "predicate"] = predicate;
  types[prefix + "class"] = spine.head;
  if (prefix.empty() && !spine.arguments.empty()) types.emplace("type", spine.arguments.back());
}

void default_numbers(const Problem& problem, Substitution& substitution, std::span<const TypeId> qualifiers) {
  const ClassEnvironment& classes = problem.workspace().classes;
  TypeStore& types = problem.types();
  std::map<TypeId, std::vector<TypeId>> numeric_classes;
  for (const TypeId predicate : qualifiers) {
    const Type node = types[predicate];
    const Class* declared =
        node.kind == TypeKind::application ? classes.find_class(node.function()) : nullptr;
    if (declared != nullptr && declared->is_numeric &&
        types[substitution.expose(node.argument())].kind == TypeKind::variable)
      numeric_classes[substitution.expose(node.argument())].push_back(node.function());
  }
  for (const auto& [variable, names] : numeric_classes) {
    const auto fits = [&, &wanted = names](TypeId type) {
      return std::ranges::all_of(
          wanted, [&](TypeId name) { return classes.entails(substitution, {}, types.apply(name, type)); });
    };
    const auto chosen = std::ranges::find_if(problem.defaults, fits);
    if (chosen != problem.defaults.end()) substitution.unify(*chosen, variable);
  }
}

bool shows_type(const Message& message) {
  return std::ranges::any_of(message.pieces, [](const Message::Piece& piece) {
    return !piece.subject.value.empty() && (piece.field.empty() || piece.field.ends_with("type"));
  });
}

std::string fill(const Message& message, const Facts& facts, const Problem& problem, const Solution& solution,
                 Substitution& substitution, Reading& reading) {
  Workspace& workspace = problem.workspace();
  const auto site_of = [&](const Message::Piece& piece) {
    const auto found = facts.sites.find(piece.subject.value);
    return found != facts.sites.end() && found->second ? &problem.sites[found->second] : nullptr;
  };
  std::vector<std::string> values(message.pieces.size());
  for (std::size_t i = 0; i < values.size(); ++i) {
    const Site* site = site_of(message.pieces[i]);
    if (site != nullptr && site->type && message.pieces[i].field == "gentype")
      values[i] = reading.print(generalised_type(problem, solution, *site, facts.qualifiers));
  }
  const Substitution::Mark before = substitution.mark();
  default_numbers(problem, substitution, facts.qualifiers);
  std::vector<TypeId> shown(values.size());
  TypePrinter printer(workspace, reading.module.language.type_syntax(), limits::quoted_type_nodes);
  for (std::size_t i = 0; i < values.size(); ++i) {
    const auto& [words, subject, field] = message.pieces[i];
    const Site* site = site_of(message.pieces[i]);
    if (const auto named = facts.types.find(field.empty() ? subject.value : subject.value + "." + field);
        named != facts.types.end()) {
      shown[i] = named->second;
    } else if (subject.value == "directive") {
      values[i] = field == "name" ? facts.directive_name
                                  : place(workspace.sources, reading.placed(facts.directive), field, true);
    } else if (site != nullptr && field == "type") {
      shown[i] = site->type;
    } else if (site != nullptr && field == "text") {
      values[i] = site->span.file ? on_one_line(workspace.sources.text(site->span)) : "";
    } else if (site != nullptr && field != "gentype") {
      values[i] = place(workspace.sources, site->span, field, false);
    }
    if (shown[i]) printer.reserve_names(shown[i] = substitution.apply(shown[i]));
  }
  substitution.undo(before);
  std::string filled;
  for (std::size_t i = 0; i < values.size(); ++i)
    filled += message.pieces[i].words + (shown[i] ? printer.print(shown[i]).text : values[i]);
  return filled;
}

std::string fill(std::string_view words, const Facts& facts, const Problem& problem, const Solution& solution,
                 Substitution& substitution, Reading& reading) {
  DirectiveFile scratch;
  const Message message =
      read_message(scratch, {std::string(words), {}}, {{"expr", "other"}, {}, true}).value();
  return fill(message, facts, problem, solution, substitution, reading);
}

}  // namespace cairn::directive
