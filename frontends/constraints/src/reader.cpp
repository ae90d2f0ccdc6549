#include "reader.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "cairn/framework/receiver_error.hpp"
#include "cairn/frontends/constraint_files.hpp"
#include "vocabulary.hpp"

namespace cairn {
namespace constraint_files {

std::size_t choice(const Document& name, std::span<const std::string_view> choices) {
  const auto found = std::find(choices.begin(), choices.end(), name.text());
  if (found != choices.end()) return static_cast<std::size_t>(found - choices.begin());
  const std::vector<std::string> near = near_names(name.text(), choices);
  throw DocumentError(fmt::format("`{}` cannot be `{}`", name.key, name.text()), name.span,
                      near.empty()
                          ? fmt::format("it is one of {}", fmt::join(choices.begin(), choices.end(), ", "))
                          : fmt::format("did you mean `{}`?", near.front()));
}

const Document& optional(const Document& map, std::string_view key) {
  static const Document nothing;
  const Document* found = map.find(key);
  return found != nullptr ? *found : nothing;
}

Collected Reader::read(const Document& file) {
  scopes_[std::string(root_name)] = root_scope;
  read_reasons(Document());
  if (file.form == Document::Form::nothing)
    throw DocumentError("this file is empty", file.span, "the smallest constraint file is `version: 1`");
  // A bare list has nowhere to say its version, so it is version 1 for good.
  if (file.form == Document::Form::list) {
    problem_.parts.push_back(tree(file, root_scope));
    assign_levels(Document());
    check_orders();
    return {{}, shown(nullptr)};
  }
  if (const Document& version = file["version"]; version.number() != format_version) {
    throw DocumentError(fmt::format("this file has version {}, but this Cairn reads version {}",
                                    version.number(), format_version),
                        version.span, version.number() > format_version ? "it needs a newer Cairn" : "");
  }
  file.allow_keys({"version",   "constraints", "parts",   "trees",     "scopes",   "schemes",
                   "synonyms",  "kinds",       "classes", "instances", "defaults", "flexible-contexts",
                   "covariant", "levels",      "rigids",  "files",     "sites",    "reasons",
                   "errors",    "show"});
  read_files(optional(file, "files"));
  declare_sites(optional(file, "sites"));
  read_reasons(optional(file, "reasons"));
  read_synonyms(optional(file, "synonyms"));
  read_variance(optional(file, "covariant"));
  read_kinds(optional(file, "kinds"));
  read_classes(optional(file, "classes"));
  read_instances(optional(file, "instances"));
  read_rigids(optional(file, "rigids"));
  read_scopes(optional(file, "scopes"));
  link_sites(optional(file, "sites"));
  for (const Document& written : optional(file, "defaults").list()) {
    const TypeId candidate = problem_.defaults.emplace_back(type(written, root_scope));
    if (types_[candidate].has_variables)
      throw DocumentError("a default type can have no variables", written.span);
  }
  if (const Document* flexible = file.find("flexible-contexts"))
    problem_.has_flexible_contexts = flexible->flag();
  for (const Document& written : optional(file, "schemes").entries()) {
    schemes_[written.key] = {
        written.form == Document::Form::nothing ? types_.error_scheme() : scheme(written, root_scope), true};
  }
  for (const Document& written : optional(file, "trees").entries()) {
    const TreeId named = tree(written, root_scope);
    trees_[written.key] = named;
  }
  for (const Document& part : optional(file, "parts").list())
    problem_.parts.push_back(tree(part, root_scope));
  if (const Document* constraints = file.find("constraints"))
    problem_.parts.push_back(tree(*constraints, root_scope));
  for (const Document& written : optional(file, "trees").entries()) {
    if (trees_[written.key])
      throw DocumentError(fmt::format("the tree `{}` is never used", written.key), written.key_span());
  }
  assign_levels(optional(file, "levels"));
  check_orders();
  return {read_errors(optional(file, "errors")), shown(file.find("show"))};
}

/// A file must work under every order. These four put any two constraints that are not strictly ordered
/// both ways round.
void Reader::check_orders() {
  const Orders orders;
  for (Order order : {orders["bottom-up"], orders["top-down"], orders["w"], orders["m"]}) {
    order.reverse = order.walk == orders["m"].walk;
    std::vector<bool> is_defined(scheme_names_.size());
    ConstraintList list;
    try {
      list = flatten(problem_, order);
    } catch (const ReceiverError& error) {
      throw DocumentError(
          fmt::format("this constraint is spread to {} receivers inside its tree; it needs exactly one",
                      error.receivers),
          places_[error.constraint.index]);
    }
    for (const ConstraintId id : list.constraints) {
      const Judgement& judged = problem_.constraints[id].judgement;
      if (const auto* generalise = std::get_if<Generalise>(&judged))
        is_defined[generalise->result.index] = true;
      const auto* instantiate = std::get_if<Instantiate>(&judged);
      const auto* skolemise = std::get_if<Skolemise>(&judged);
      const SchemeVariableId used = instantiate != nullptr ? instantiate->scheme.variable()
                                    : skolemise != nullptr ? skolemise->scheme.variable()
                                                           : SchemeVariableId();
      if (!used || is_defined[used.index]) continue;
      const std::string& name = scheme_names_[used.index];
      if (!schemes_[name].is_defined)
        throw DocumentError(fmt::format("the scheme `{}` is never defined", name), places_[id.index],
                            "define it with `generalise`, or under `schemes`");
      throw DocumentError(fmt::format("the scheme `{}` is used before it is defined", name),
                          places_[id.index],
                          "its `generalise` must come earlier in a list or `strict`; the children of a "
                          "`node` may be solved in any order");
    }
  }
}

/// What `show` names, or else every generalised scheme and every variable of the root scope.
std::vector<BinderId> Reader::shown(const Document* show) {
  std::vector<BinderId> binders;
  const auto add = [&](const std::string& name) {
    const auto scheme = schemes_.find(name);
    const auto known = variables_.find(name);
    if (scheme == schemes_.end() && known == variables_.end()) return false;
    binders.push_back(in_.binder(workspace_.names.intern(name),
                                 scheme == schemes_.end() ? SchemeRef() : scheme->second.scheme));
    if (scheme == schemes_.end()) problem_.binders[binders.back()].type = known->second.type;
    return true;
  };
  if (show != nullptr) {
    for (const Document& name : show->list()) {
      if (!add(name.text()))
        throw DocumentError(fmt::format("`{}` is neither a scheme nor a variable of this file", name.text()),
                            name.span);
    }
    return binders;
  }
  std::for_each(scheme_names_.begin(), scheme_names_.end(), add);
  for (const std::string& name : variable_order_) {
    if (types_[variables_[name].type].level() == 0 && !schemes_.contains(name)) add(name);
  }
  return binders;
}

namespace {

class ConstraintFiles final : public PlainLanguage {
 public:
  std::string_view name() const override { return "constraints"; }
  std::vector<std::string_view> extensions() const override { return {}; }

  Collected collect(Collector& in, TypeParser& types, FileId file) const override {
    try {
      return Reader(in, types).read(read_document(in.problem().workspace().sources, file));
    } catch (const DocumentError& error) {
      in.problem().parts.clear();
      Diagnostic malformed(codes::malformed_file, error.span.file ? error.span : Span{file, 0, 0},
                           error.what());
      if (!error.hint.empty()) malformed.hints.push_back(error.hint);
      return {{std::move(malformed)}, {}};
    }
  }
};

}  // namespace
}  // namespace constraint_files

std::shared_ptr<const Language> constraint_file_language() {
  return std::make_shared<constraint_files::ConstraintFiles>();
}

}  // namespace cairn
