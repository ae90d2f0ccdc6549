#include "cairn/framework/constraint_kinds.hpp"
#include "cairn/framework/errors.hpp"
#include "modules/module.hpp"

namespace cairn::haskell {
namespace {

/// Haskell 2010 has no polymorphic kinds: what a declaration group leaves open becomes `*`.
class DefaultKind final : public ConstraintKind {
 public:
  explicit DefaultKind(TypeId star) : star_(star) {}

  std::size_t arity() const override { return 1; }
  Progress solve(const Spine& constraint, Deduction& deduction) const override {
    return open_parts(constraint.arguments[0], deduction).empty() ? Progress::solved : Progress::waiting;
  }
  bool decide(const Spine& constraint, Deduction& deduction) const override {
    for (const TypeId variable : open_parts(constraint.arguments[0], deduction))
      deduction.equate(variable, star_);
    return true;
  }

 private:
  static std::vector<TypeId> open_parts(TypeId kind, const Deduction& deduction) {
    std::vector<TypeId> variables;
    deduction.substitution().free_variables(kind, variables);
    return variables;
  }

  TypeId star_;
};

}  // namespace

const TypeSyntax& type_syntax() {
  static const TypeSyntax standard;
  return standard;
}

Builtins make_builtins(Workspace& workspace) {
  const auto constant = [&](std::string_view name) {
    return workspace.types.constant({workspace.names.intern(name), {}});
  };
  Builtins builtins{};
  builtins.star = constant("*");
  builtins.constraint_kind = constant("Constraint");
  builtins.default_kind = constant("DefaultKind");
  builtins.equality = constant("(~)");
  workspace.classes.add_kind(builtins.default_kind, std::make_shared<DefaultKind>(builtins.star));
  workspace.classes.add_kind(builtins.equality, equality_kind());

  Reasons& reasons = workspace.reasons;
  builtins.complete_type = reasons.add({"complete type", Trust::normal, "{this} is not a complete type",
                                        "{it} has kind", "but a type of values has kind"});
  builtins.class_argument =
      reasons.add({"class argument", Trust::normal, "{this} has the wrong kind for the class {function}",
                   "{it} has kind", "but {function} expects"});
  builtins.method = reasons.add({"method", Trust{50}, "{this} does not have the type that its class gives it",
                                 "the definition has type", "but the class requires"});
  builtins.main = reasons.add(
      {"main", Trust::low, "`main` must be an IO action", "`main` has type", "but a program needs"});
  builtins.updated_record =
      reasons.add({"updated record", Trust::normal, "{this} is not a record with these fields",
                   "{it} has type", "but the fields belong to"});
  builtins.do_block =
      reasons.add({"do block", Trust::high, "a `do` block of several statements needs {needed}", "", ""});
  builtins.failing_pattern =
      reasons.add({"failing pattern", Trust::high,
                   "{this} may fail to match, which in a `do` block needs {needed}", "", ""});
  return builtins;
}

void Build::find_builtins(const Module& base) {
  const auto find = [&](std::string_view name) -> const Entity& {
    const EntityId entity = base.own(workspace.names.intern(name), false);
    if (!entity) throw MisuseError("the built-in library lacks `" + std::string(name) + "`");
    return (*this)[entity];
  };
  builtins.boolean = find("Bool").constant;
  builtins.character = find("Char").constant;
  builtins.string = types().expand_synonym(find("String").constant, find("String").definition, {});
  builtins.int_type = find("Int").constant;
  builtins.integer = find("Integer").constant;
  builtins.float_type = find("Float").constant;
  builtins.double_type = find("Double").constant;
  builtins.io = find("IO").constant;
  builtins.eq = find("Eq").constant;
  builtins.enum_class = find("Enum").constant;
  builtins.num = find("Num").constant;
  builtins.fractional = find("Fractional").constant;
  builtins.monad = find("Monad").constant;
  builtins.monad_fail = find("MonadFail").constant;
}

EntityId Build::special(NameId name, bool is_value) {
  if (const EntityId known = specials_.of(is_value).find({}, name).entity) return known;
  const std::string_view spelling = text(name);
  const bool is_tuple = spelling.starts_with('(');
  if (!is_tuple && spelling != "[]" && spelling != (is_value ? ":" : "->")) return {};
  TypeStore& store = types();
  const auto width = static_cast<std::uint32_t>(spelling == "()"   ? 0
                                                : is_tuple         ? spelling.size() - 1
                                                : spelling == "->" ? 2
                                                                   : 1);
  Entity entity;
  entity.name = name;
  entity.kind = is_value ? Entity::Kind::constructor : Entity::Kind::data;
  entity.arity = width;
  if (is_value) {
    std::vector<TypeId> fields;
    for (std::uint32_t i = 0; i < width; ++i) fields.push_back(store.bound(i));
    const TypeId result = is_tuple ? store.tuple(fields) : store.list(fields[0]);
    if (spelling == "[]") fields.clear();
    if (spelling == ":") {
      fields.push_back(result);
      entity.fixity = {ast::Associativity::right, 5};
    }
    entity.arity = static_cast<std::uint32_t>(fields.size());
    entity.scheme = store.scheme({width, {}, store.function(fields, result)});
  } else {
    entity.constant = is_tuple     ? store.tuple_constant(width)
                      : width == 2 ? store.arrow()
                                   : store.list_constant();
    entity.scheme = store.scheme({0, {}, store.function(std::vector(width, builtins.star), builtins.star)});
  }
  const EntityId added = add(std::move(entity));
  specials_.of(is_value).add(name, added);
  return added;
}

}  // namespace cairn::haskell
