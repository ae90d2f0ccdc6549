#include "recheck.hpp"

#include <algorithm>
#include <set>

#include "cairn/framework/errors.hpp"
#include "declarations/declarations.hpp"
#include "rules/infer.hpp"

namespace cairn::haskell {
namespace {

/// For each unit of `inference`, the entities that it uses.
std::vector<std::vector<EntityId>> find_uses(const Inference& inference) {
  std::vector<EntityId> entities(inference.problem->binders.size());
  for (std::size_t entity = 0; entity < inference.binders.size(); ++entity) {
    if (const BinderId binder = inference.binders[entity]) entities[binder.index] = EntityId(entity);
  }
  std::vector<std::vector<EntityId>> uses;
  for (const auto& [first, end] : inference.sites) {
    std::set<EntityId> used;
    for (std::uint32_t index = first; index < end; ++index) {
      const Site& site = inference.problem->sites[SiteId(index)];
      if (site.kind == SiteKind::variable && entities[site.binder.index])
        used.insert(entities[site.binder.index]);
    }
    uses.emplace_back(used.begin(), used.end());
  }
  return uses;
}

/// Equal as a reader would see them, since messages show synonyms and names.
bool reads_the_same(Workspace& workspace, SchemeId a, SchemeId b) {
  const TypeStore& types = workspace.types;
  if (a == types.error_scheme() || b == types.error_scheme()) return a == b;
  return Substitution(workspace.types).same(types[a].body, types[b].body) &&
         TypePrinter(workspace, type_syntax()).print(a) == TypePrinter(workspace, type_syntax()).print(b);
}

}  // namespace

/// One edit. It changes the module while it runs, and restores it when it ends.
class Rechecker::Attempt {
 public:
  Attempt(const Rechecker& index, std::span<const Edit> edits, FileId edited)
      : index_(index),
        module_(index.module_),
        build_(module_.build),
        edits_(edits),
        edited_(edited),
        kept_diagnostics_(module_.diagnostics.size()) {}

  ~Attempt() {
    drop_diagnostics(kept_diagnostics_);
    for (auto saved = saved_schemes_.rbegin(); saved != saved_schemes_.rend(); ++saved)
      build_[saved->first].scheme = saved->second;
    for (const auto& [entity, signature] : saved_signatures_)
      module_.signatures.find(entity)->second = signature;
  }
  Attempt(const Attempt&) = delete;
  Attempt& operator=(const Attempt&) = delete;

  std::optional<Recheck> run() {
    if (!edit_binding() && !edit_signature()) return std::nullopt;
    add_units_with_notes_on_edit();
    const std::size_t settled = module_.diagnostics.size();
    // Following a change one layer of users at a time would be quadratic along a long chain.
    constexpr std::size_t careful_rounds = 3;
    for (std::size_t round = 0, checked = 0; checked < affected_.size(); ++round) {
      if (round > careful_rounds) affected_ = dependants();
      add_entangled();
      checked = affected_.size();
      drop_diagnostics(settled);
      infer();
    }
    return Recheck{edited_, merged_diagnostics(), affected_.size(), keeps_types_};
  }

  /// `places` are in source order.
  std::optional<Recheck> run_together(std::span<const Span> places) {
    if (!edit_binding() && !edit_signature()) return std::nullopt;
    for (std::size_t unit = 0; unit < module_.units.size(); ++unit) {
      const Span& span = module_.units[unit].binding->span;
      const auto place = std::ranges::lower_bound(places, span.begin, {}, &Span::begin);
      if (place != places.end() && span.contains(*place)) affected_.insert(unit);
    }
    add_units_with_notes_on_edit();
    const std::size_t settled = module_.diagnostics.size();
    stops_at_doubt_ = true;
    add_entangled();
    Inference inference;
    for (std::size_t checked = 0; checked < affected_.size();) {
      checked = affected_.size();
      drop_diagnostics(settled);
      inference = infer();
      if (has_unseen_users_) return std::nullopt;
    }
    return Recheck{edited_, merged_diagnostics(),         affected_.size(),
                   false,   std::move(inference.problem), std::move(inference.solution)};
  }

 private:
  void drop_diagnostics(std::size_t kept) {
    while (module_.diagnostics.size() > kept) module_.diagnostics.pop_back();
  }

  bool is_inferred(EntityId entity) const {
    return entity && index_.definers_.contains(entity) && !module_.signatures.contains(entity);
  }

  const std::vector<std::size_t>& users(EntityId entity) const {
    static const std::vector<std::size_t> nobody;
    const auto found = index_.users_.find(entity);
    return found == index_.users_.end() ? nobody : found->second;
  }

  /// For a name whose type changed.
  void add_users(EntityId entity) {
    affected_.insert(users(entity).begin(), users(entity).end());
    keeps_types_ = false;
  }

  /// The declaration at `span` as edited, if all edits are in it and it still ends where it did.
  std::optional<ast::Module> reparse(Span span) {
    const auto is_inside = [&](const Edit& edit) {
      return span.begin <= edit.span.begin && edit.span.end <= span.end;
    };
    if (!std::all_of(edits_.begin(), edits_.end(), is_inside)) return std::nullopt;
    const auto is_about_it = [&](const Diagnostic& diagnostic) {
      return span.contains(diagnostic.span) ||
             std::any_of(diagnostic.related.begin(), diagnostic.related.end(),
                         [&](const Related& related) { return span.contains(related.span); });
    };
    const auto declarations = std::span(module_.diagnostics).first(module_.first_unit_diagnostic);
    if (std::any_of(declarations.begin(), declarations.end(), is_about_it)) return std::nullopt;
    const std::string_view text = build_.workspace.sources[edited_].text();
    old_span_ = span;
    growth_ = static_cast<std::uint32_t>(text.size() - build_.workspace.sources[module_.file].text().size());
    new_span_ = {edited_, span.begin, span.end + growth_};
    // What follows on its line might join it.
    const std::size_t next = std::min(text.find_first_not_of(" \t", new_span_.end), text.size());
    if (next < text.size() && text[next] != '\n' &&
        !(next > new_span_.end && text.substr(next).starts_with("-- ")))
      return std::nullopt;
    std::vector<Diagnostic> unparsable;
    return parse_declarations({build_.workspace.sources, build_.workspace.names, build_.arena, unparsable},
                              new_span_, module_.dialect, module_.syntax.extensions);
  }

  bool edit_binding() {
    for (std::size_t unit = 0; unit < module_.units.size(); ++unit) {
      const ast::Binding& before = *module_.units[unit].binding;
      const std::optional<ast::Module> parsed = reparse(before.span);
      if (!parsed) continue;
      if (parsed->values.bindings.size() != 1 || parsed->values.bindings[0].span != new_span_ ||
          !is_only(*parsed, 0))
        return false;
      const ast::Binding& after = parsed->values.bindings[0];
      std::vector<DefinedName> old_names;
      std::vector<DefinedName> new_names;
      defined_names(build_, before, old_names);
      defined_names(build_, after, new_names);
      const auto is_same = [](const DefinedName& a, const DefinedName& b) {
        return a.name.text == b.name.text;
      };
      if (bool{before.pattern} != bool{after.pattern} ||
          !std::equal(old_names.begin(), old_names.end(), new_names.begin(), new_names.end(), is_same))
        return false;
      edited_unit_ = unit;
      replacement_ = module_.units[unit];
      replacement_.binding = &after;
      affected_.insert(unit);
      return true;
    }
    return false;
  }

  bool edit_signature() {
    for (const ast::Signature& before : module_.syntax.values.signatures) {
      const std::optional<ast::Module> parsed = reparse(before.span);
      if (!parsed) continue;
      if (!parsed->values.bindings.empty() || !is_only(*parsed, 1) ||
          parsed->values.signatures[0].span != new_span_)
        return false;
      const ast::Signature& after = parsed->values.signatures[0];
      const auto is_same = [](const ast::Name& a, const ast::Name& b) { return a.text == b.text; };
      if (!std::equal(before.names.begin(), before.names.end(), after.names.begin(), after.names.end(),
                      is_same))
        return false;
      const SchemeId scheme = read_signature(module_, after, check_kinds(module_, after.type));
      for (const ast::Name& name : after.names) {
        const EntityId entity = module_.own(name.text, true);
        affected_.insert(index_.definers_.at(entity));
        if (!reads_the_same(build_.workspace, scheme, build_[entity].scheme)) add_users(entity);
        saved_schemes_.emplace_back(entity, std::exchange(build_[entity].scheme, scheme));
        saved_signatures_.emplace_back(entity, std::exchange(module_.signatures[entity], &after));
      }
      return true;
    }
    return false;
  }

  /// The places of those notes may have moved or gone.
  void add_units_with_notes_on_edit() {
    for (const Diagnostic& diagnostic : std::span(module_.diagnostics).first(kept_diagnostics_)) {
      const auto is_on_edit = [&](const Related& related) { return old_span_.contains(related.span); };
      if (std::none_of(diagnostic.related.begin(), diagnostic.related.end(), is_on_edit)) continue;
      for (std::size_t unit = 0; unit < module_.units.size(); ++unit) {
        if (module_.units[unit].binding->span.contains(diagnostic.span)) affected_.insert(unit);
      }
    }
  }

  static bool is_only(const ast::Module& parsed, std::size_t signatures) {
    return parsed.values.signatures.size() == signatures && parsed.values.fixities.empty() &&
           parsed.imports.empty() && parsed.data.empty() && parsed.synonyms.empty() &&
           parsed.classes.empty() && parsed.instances.empty() && parsed.defaults.empty();
  }

  /// The affected units, and all whose types may rest on theirs.
  std::set<std::size_t> dependants() const {
    std::set<std::size_t> found = affected_;
    for (std::vector<std::size_t> rest(found.begin(), found.end()); !rest.empty();) {
      const Unit& unit = module_.units[rest.back()];
      rest.pop_back();
      for (const EntityId entity : unit.defines) {
        if (!is_inferred(entity)) continue;
        std::copy_if(users(entity).begin(), users(entity).end(), std::back_inserter(rest),
                     [&](std::size_t user) { return found.insert(user).second; });
      }
    }
    return found;
  }

  /// Adds what can only be solved together with the affected units: the rest of a binding group, names
  /// that share a signature, and definitions whose saved scheme does not tell the whole story.
  void add_entangled() {
    for (std::size_t before = 0; before < affected_.size();) {
      before = affected_.size();
      const std::set<std::size_t> downstream = dependants();
      std::vector<std::size_t> rest(affected_.begin(), affected_.end());
      const auto add = [&](std::size_t unit) {
        if (affected_.insert(unit).second) rest.push_back(unit);
      };
      while (!rest.empty()) {
        const std::size_t unit = rest.back();
        rest.pop_back();
        std::vector<EntityId> named = index_.uses_[unit];
        if (unit == edited_unit_) named.insert(named.end(), new_uses_.begin(), new_uses_.end());
        named.insert(named.end(), module_.units[unit].defines.begin(), module_.units[unit].defines.end());
        for (const EntityId entity : named) {
          if (!is_inferred(entity)) continue;
          const InferredScheme saved = inferred_scheme(module_.inference, entity);
          const std::size_t definer = index_.definers_.at(entity);
          if (saved.is_open || saved.is_doubtful || downstream.contains(definer)) add(definer);
          if (saved.is_open && opened_.insert(entity).second)
            std::for_each(users(entity).begin(), users(entity).end(), add);
        }
        for (const EntityId entity : module_.units[unit].defines) {
          const auto signature = module_.signatures.find(entity);
          for (const ast::Name& name :
               signature == module_.signatures.end() ? ast::List<ast::Name>() : signature->second->names) {
            if (const auto other = index_.definers_.find(module_.own(name.text, true));
                other != index_.definers_.end())
              add(other->second);
          }
        }
      }
    }
  }

  /// Checks the affected units, and adds the users of each type that changed.
  Inference infer() {
    std::vector<const Unit*> units;
    for (const std::size_t unit : affected_)
      units.push_back(unit == edited_unit_ ? &replacement_ : &module_.units[unit]);
    Inference inference = infer_units(module_, units, [&](Span& span) { move(span); });
    const auto edited = std::find(units.begin(), units.end(), &replacement_);
    if (edited != units.end())
      new_uses_ = find_uses(inference)[static_cast<std::size_t>(edited - units.begin())];
    for (const Unit* unit : units) {
      for (const EntityId entity : unit->defines) {
        if (!is_inferred(entity)) continue;
        const InferredScheme now = inferred_scheme(inference, entity);
        const bool is_unchanged =
            !now.is_open && !now.is_doubtful &&
            reads_the_same(build_.workspace, inference.solution->substitution.detach(now.scheme),
                           build_[entity].scheme);
        // A type in doubt fits wherever the old one did, unless the edit gave it another shape.
        const bool is_laxer =
            now.scheme == build_.types().error_scheme() || (now.is_doubtful && unit != &replacement_);
        if (is_unchanged || (stops_at_doubt_ && is_laxer)) continue;
        const std::size_t before = affected_.size();
        add_users(entity);
        has_unseen_users_ = has_unseen_users_ || affected_.size() > before;
      }
    }
    add_entangled();
    return inference;
  }

  void move(Span& span) const {
    if (span.file != module_.file) return;
    span.file = edited_;
    if (span.begin >= old_span_.end) span.begin += growth_;
    if (span.end >= old_span_.end) span.end += growth_;
  }

  std::vector<Diagnostic> merged_diagnostics() const {
    std::vector<Span> redone;
    for (const std::size_t unit : affected_) {
      redone.push_back(module_.units[unit].binding->span);
      for (const EntityId entity : module_.units[unit].defines) {
        if (const auto signature = module_.signatures.find(entity); signature != module_.signatures.end())
          redone.push_back(signature->second->span);
      }
    }
    redone.push_back(old_span_);
    std::vector<Diagnostic> all;
    for (std::size_t i = 0; i < module_.diagnostics.size(); ++i) {
      const auto holds_it = [&](const Span& span) { return span.contains(module_.diagnostics[i].span); };
      if (i >= module_.first_unit_diagnostic && i < kept_diagnostics_ &&
          std::any_of(redone.begin(), redone.end(), holds_it))
        continue;
      Diagnostic& kept = all.emplace_back(module_.diagnostics[i]);
      move(kept.span);
      for (Related& related : kept.related) move(related.span);
      for (Alternative& alternative : kept.alternatives) move(alternative.span);
    }
    put_in_source_order(all);
    const std::vector<Diagnostic> elsewhere = build_.diagnostics(&module_);
    all.insert(all.end(), elsewhere.begin(), elsewhere.end());
    return all;
  }

  const Rechecker& index_;
  Module& module_;
  Build& build_;
  std::span<const Edit> edits_;
  FileId edited_;
  std::size_t kept_diagnostics_;
  Span old_span_;
  Span new_span_;
  /// Modulo 2^32, since the text may shrink.
  std::uint32_t growth_ = 0;
  std::optional<std::size_t> edited_unit_;
  Unit replacement_;
  std::vector<EntityId> new_uses_;
  std::set<std::size_t> affected_;
  bool keeps_types_ = true;
  bool stops_at_doubt_ = false;
  bool has_unseen_users_ = false;
  std::set<EntityId> opened_;
  std::vector<std::pair<EntityId, SchemeId>> saved_schemes_;
  std::vector<std::pair<EntityId, const ast::Signature*>> saved_signatures_;
};

Rechecker::Rechecker(Module& module) : module_(module), uses_(find_uses(module.inference)) {
  for (std::size_t unit = 0; unit < module.units.size(); ++unit) {
    for (const EntityId entity : uses_[unit]) users_[entity].push_back(unit);
    for (const EntityId entity : module.units[unit].defines) {
      if (entity) definers_[entity] = unit;
    }
  }
}

std::optional<Recheck> Rechecker::run(std::span<const Edit> edits, FileId edited,
                                      std::optional<std::span<const Span>> together) {
  try {
    Attempt attempt(*this, edits, edited);
    return together ? attempt.run_together(*together) : attempt.run();
  } catch (const LimitError&) {
    return std::nullopt;
  }
}

}  // namespace cairn::haskell
