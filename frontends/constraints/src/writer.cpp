#include <fmt/format.h>

#include <algorithm>
#include <map>

#include "cairn/framework/explain.hpp"
#include "cairn/frontends/constraint_files.hpp"
#include "type_writer.hpp"
#include "vocabulary.hpp"

namespace cairn {
namespace constraint_files {
namespace {

/// The source files that spans have named.
class Places {
 public:
  explicit Places(const Sources& sources) : sources_(sources) {}

  void add_span(Json& entry, const Span& span, const char* key = "span") {
    if (!span.file) return;
    const auto [known, is_new] = numbers_.try_emplace(span.file, files.size());
    const SourceFile& file = sources_[span.file];
    if (is_new) files.push_back({{"path", file.path()}, {"text", file.text()}});
    if (known->second > 0) entry["file"] = known->second;
    const Position start = file.position(span.begin);
    const Position end = file.position(span.end);
    entry[key] = {start.line, start.column, end.line, end.column};
  }

  Json files = Json::array();

 private:
  const Sources& sources_;
  std::map<FileId, std::size_t> numbers_;
};

class ProblemWriter {
 public:
  ProblemWriter(const Problem& problem, Places& places)
      : problem_(problem), workspace_(problem.workspace()), places_(places), types_(problem) {}

  void write(Json& file) {
    file["show"] = name_schemes();
    Json parts = Json::array();
    for (const TreeId part : problem_.parts) parts.push_back(tree(part, 0));
    // Each tree that was set aside may set aside more, and those must be defined first.
    std::vector<Json> deep;
    while (deep.size() < set_aside_.size()) deep.push_back(tree(set_aside_[deep.size()], 0));
    for (std::size_t i = deep.size(); i-- > 0;)
      append(file["trees"], fmt::format("t{}", i), std::move(deep[i]));
    file["parts"] = std::move(parts);
    for (std::size_t id = 1; id < problem_.scopes.size(); ++id) {
      const Scope& declared = problem_.scopes[ScopeId(id)];
      if (declared.group == ScopeId(id)) append(file["scopes"], scope(ScopeId(id)), scope(declared.parent));
    }
    Json sites = Json::object();
    for (std::size_t id = 0; id < problem_.sites.size(); ++id)
      append(sites, std::to_string(id), site(SiteId(id)));
    file["sites"] = std::move(sites);
    file["schemes"] = std::move(schemes_);
    file["reasons"] = std::move(reasons_);
    for (const TypeId candidate : problem_.defaults) file["defaults"].push_back(types_.type(candidate));
    if (problem_.has_flexible_contexts) file["flexible-contexts"] = true;
    types_.declare(file);
  }

  Json operator()(const Equal& equal) {
    return {{"equal", Json::array({types_.type(equal.actual), types_.type(equal.expected)})}};
  }
  Json operator()(const Prove& prove) { return {{"prove", types_.type(prove.predicate)}}; }
  Json operator()(const Assume& assume) { return {{"assume", types_.type(assume.predicate)}}; }
  Json operator()(const Settle& /*settle*/) const { return {{"settle", true}}; }
  Json operator()(const Instantiate& instantiate) {
    return {{"instantiate", use(instantiate.type, instantiate.scheme)}};
  }
  Json operator()(const Skolemise& skolemise) {
    return {{"skolemise", use(skolemise.type, skolemise.scheme)}};
  }
  Json operator()(const ImplicitInstance& implicit) {
    return {{"implicit",
             {{"type", types_.type(implicit.type)},
              {"general", types_.type(implicit.general)},
              {"scope", scope(implicit.definition)}}}};
  }
  Json operator()(const Generalise& generalise) {
    Json operands = use(generalise.type, generalise.result);
    if (generalise.restriction != Restriction::none)
      operands["restriction"] = restrictions[static_cast<std::size_t>(generalise.restriction)];
    return {{"generalise", std::move(operands)}};
  }

 private:
  /// Deeper trees go into the table, so that no reader needs deep recursion.
  static constexpr std::size_t deepest_inline = 40;

  static std::pair<bool, std::uint32_t> key(SchemeRef scheme) {
    return {bool{scheme.variable()}, scheme.variable() ? scheme.variable().index : scheme.scheme().index};
  }

  /// Top-level names keep their spelling, the last of each. Returns those.
  Json name_schemes() {
    std::map<std::string, SchemeRef> last;
    std::vector<std::string> order;
    for (const Binder& binder : problem_.binders) {
      if (!binder.site || !binder.name || !binder.scheme || problem_.scopes[binder.scope].level != 1)
        continue;
      const std::string name(workspace_.names[binder.name]);
      if (last.insert_or_assign(name, binder.scheme).second) order.push_back(name);
    }
    for (const std::string& name : order) {
      if (last[name].scheme()) append(schemes_, name, known_scheme(last[name].scheme()));
      scheme_names_.try_emplace(key(last[name]), name);
    }
    std::erase_if(order, [&](const std::string& name) {
      return last[name].variable() && scheme_names_[key(last[name])] != name;
    });
    return order;
  }

  Json known_scheme(SchemeId scheme) {
    const Scheme copy = workspace_.types[scheme];
    return scheme == workspace_.types.error_scheme() ? Json() : Json(types_.scheme(copy));
  }

  Json use(TypeId type, SchemeRef scheme) {
    std::string& name = scheme_names_[key(scheme)];
    if (name.empty()) {
      // No language has a space in a name.
      name = fmt::format("scheme {}", scheme_names_.size());
      if (scheme.scheme()) append(schemes_, name, known_scheme(scheme.scheme()));
    }
    return {{"type", types_.type(type)}, {"name", name}};
  }

  std::string scope(ScopeId id) const {
    return id == root_scope ? std::string(root_name) : fmt::format("m{}", problem_.scopes[id].group.index);
  }

  const std::string& reason(Reason id) {
    std::string& name = reason_names_[id];
    if (!name.empty()) return name;
    const Wording& wording = workspace_.reasons[id];
    if (id <= Reason::meeting) return name = wording.name;
    name = fmt::format("{} {}", wording.name, static_cast<int>(id));
    append(reasons_, name,
           {{"trust", static_cast<int>(wording.trust)},
            {"headline", wording.headline},
            {"actual", wording.actual_label},
            {"expected", wording.expected_label}});
    return name;
  }

  Json constraint(ConstraintId id) {
    const auto& [judgement, owner, origin] = problem_.constraints[id];
    Json out = std::visit(*this, judgement);
    if (owner != root_scope) out["scope"] = scope(owner);
    if (origin.site) out["site"] = std::to_string(origin.site.index);
    if (origin.reason != Reason::unspecified) out["reason"] = reason(origin.reason);
    if (origin.trust != workspace_.reasons[origin.reason].trust)
      out["trust"] = static_cast<int>(origin.trust);
    if (origin.phase != default_phase) out["phase"] = origin.phase;
    if (origin.payload != 0) out["payload"] = origin.payload;
    return out;
  }

  Json wrapper(const TreeNode& node) {
    if (node.form == TreeForm::phase) return {{"phase", node.phase()}};
    Json out = constraint(node.constraint());
    if (node.form != TreeForm::attached)
      out["as"] =
          attachments[static_cast<std::size_t>(node.form) - static_cast<std::size_t>(TreeForm::attached)];
    if (node.form == TreeForm::spread || node.form == TreeForm::spread_strict)
      out["to"] = fmt::format("l{}", node.label().index);
    return out;
  }

  Json tree(TreeId id, std::size_t depth) {
    if (depth > deepest_inline) {
      set_aside_.push_back(id);
      return {{"tree", fmt::format("t{}", set_aside_.size() - 1)}};
    }
    Json out = Json::object();
    TreeNode node = problem_.trees[id];
    for (; node.is_wrapper(); node = problem_.trees[node.inner()]) out["with"].push_back(wrapper(node));
    if (node.form == TreeForm::receiver) {
      out["receiver"] = fmt::format("l{}", node.label().index);
      return out;
    }
    if (node.form == TreeForm::node && node.site()) out["site"] = std::to_string(node.site().index);
    Json children = Json::array();
    for (const TreeId child : problem_.trees.children(node)) children.push_back(tree(child, depth + 1));
    out[node.form == TreeForm::node ? "node" : "strict"] = std::move(children);
    return out;
  }

  Json site(SiteId id) {
    const Site& written = problem_.sites[id];
    Json out = {{"kind", site_kinds[static_cast<std::size_t>(written.kind)]}};
    if (written.role != Role::none) out["role"] = roles[static_cast<std::size_t>(written.role)];
    if (written.is_pattern) out["pattern"] = true;
    places_.add_span(out, written.span);
    if (written.outer_span() != written.span) places_.add_span(out, written.outer_span(), "outer");
    if (written.type) out["type"] = types_.type(written.type);
    for (SiteId child = written.first_child; child; child = problem_.sites[child].next_sibling)
      out["children"].push_back(std::to_string(child.index));
    if (written.binder) {
      const Binder& binder = problem_.binders[written.binder];
      out["name"] = workspace_.names[binder.name];
      if (binder.site) out["binder"] = std::to_string(binder.site.index);
    }
    if (const auto label = problem_.labels.find(id); label != problem_.labels.end())
      out["label"] = workspace_.names[label->second];
    return out;
  }

  const Problem& problem_;
  Workspace& workspace_;
  Places& places_;
  TypeWriter types_;
  std::map<std::pair<bool, std::uint32_t>, std::string> scheme_names_;
  std::map<Reason, std::string> reason_names_;
  Json schemes_ = Json::object();
  Json reasons_ = Json::object();
  std::vector<TreeId> set_aside_;
};

/// One line for each entry of each table.
std::string lay_out(const Json& file) {
  const auto dump = [](const Json& value) {
    return value.dump(-1, ' ', true, Json::error_handler_t::replace);
  };
  std::string out;
  for (const auto& [key, table] : file.items()) {
    out += fmt::format("{}\"{}\": ", out.empty() ? "{" : ",\n ", key);
    if (table.is_primitive() || table.empty()) {
      out += dump(table);
      continue;
    }
    const char* separator = table.is_object() ? "{\n  " : "[\n  ";
    for (const auto& [name, entry] : table.items()) {
      out += std::exchange(separator, ",\n  ") + (table.is_object() ? dump(name) + ": " : "") + dump(entry);
    }
    out += table.is_object() ? "}" : "]";
  }
  return out + "}\n";
}

}  // namespace
}  // namespace constraint_files

std::string write_constraint_file(Program& program, Workspace& workspace, const TypeSyntax& syntax) {
  using namespace constraint_files;
  Json file = {{"version", format_version}};
  Places places(workspace.sources);
  std::set<std::tuple<FileId, std::uint32_t, std::string>> from_solving;
  if (const Problem* problem = program.problem(); problem != nullptr && program.solution() != nullptr) {
    ProblemWriter(*problem, places).write(file);
    for (Diagnostic& found : explain(*problem, *program.solution(), syntax))
      from_solving.emplace(found.span.file, found.span.begin, std::move(found.message));
  }
  for (const Diagnostic& error : program.diagnostics()) {
    if (error.severity != Severity::error ||
        from_solving.contains({error.span.file, error.span.begin, error.message}))
      continue;
    Json entry = {{"stage", name_of(error.code.stage)},
                  {"code", error.code.name},
                  {"message", error.message},
                  {"hints", error.hints}};
    places.add_span(entry, error.span);
    file["errors"].push_back(std::move(entry));
  }
  file["files"] = std::move(places.files);
  return lay_out(file);
}

}  // namespace cairn
