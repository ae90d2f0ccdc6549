#include <array>

#include "cairn/framework/constraint_kinds.hpp"
#include "modules/build.hpp"

namespace cairn::ocaml {
namespace {

OwnReasons add_reasons(Reasons& reasons) {
  constexpr std::string_view has_type = "{it} has type";
  constexpr std::string_view needed = "but the type needed is";
  return {
      reasons.add({"missing-else", Trust::normal,
                   "this `if` has no `else`, so its branch cannot give a value", "the branch has type",
                   "but without `else` it must be"}),
      reasons.add({"no-value", Trust::normal, "this `if` has no `else`, so it gives no value", "it has type",
                   needed}),
      reasons.add({"annotated", Trust::normal, "{this} does not have the type that it is annotated with",
                   has_type, "but the annotation says"}),
      reasons.add({"record", Trust::normal, "{this} is not a record with that field", has_type,
                   "but the field belongs to"}),
      reasons.add({"assigned", Trust::normal, "the value that is assigned has the wrong type", has_type,
                   "but it replaces a value of type"}),
      reasons.add({"indexed", Trust::normal, "{this} cannot be indexed with these brackets", has_type,
                   "but they are for"}),
      reasons.add(
          {"index", Trust::normal, "this index has the wrong type", has_type, "but an index must be"}),
      reasons.add({"loop-bound", Trust::normal, "this bound of the loop has the wrong type", has_type,
                   "but a bound must be"}),
      reasons.add({"handler", Trust{15}, "this pattern does not match an exception", "{it} matches type",
                   "but an exception has type"}),
      reasons.add({"both-sides", Trust{15}, "{this} has different types on the two sides of `|`",
                   "here it has type", "but on the left it has"}),
  };
}

class Predefiner {
 public:
  Predefiner(Build& build, Environment& environment)
      : build_(build), types_(build.types()), environment_(environment) {}

  Predefined run() {
    Predefined made;
    made.integer = type("int").constant;
    made.int32 = type("int32").constant;
    made.int64 = type("int64").constant;
    made.nativeint = type("nativeint").constant;
    made.floating = type("float").constant;
    made.character = type("char").constant;
    made.string = type("string").constant;
    made.array = type("array", 1).constant;
    made.exception = &type("exn");
    made.bytes = type("bytes").constant;
    type("floatarray");
    type("extension_constructor");

    TypeDeclaration& boolean = type("bool");
    constructor(boolean, "false", {});
    constructor(boolean, "true", {});
    made.boolean = boolean.constant;
    made.unit = types_.tuple_constant(0);
    constructor(type("unit", 0, made.unit), "()", {});

    const TypeId element = types_.bound(0);
    TypeDeclaration& list = type("list", 1, types_.list_constant());
    constructor(list, "[]", {});
    constructor(list, "::", {element, types_.list(element)});
    made.cons = list.constructors.back()->value;
    TypeDeclaration& option = type("option", 1);
    constructor(option, "None", {});
    constructor(option, "Some", {element});
    const TypeId lazy = type("lazy_t", 1).constant;
    for (const TypeId covariant : {option.constant, lazy}) types_.set_covariant(covariant, 1);

    made.lazy = &value("lazy", types_.scheme({1, {}, types_.function(element, types_.apply(lazy, element))}));
    made.assertion = &value("assert", types_.scheme({0, {}, types_.function(made.boolean, made.unit)}));
    made.anything = &value("_", types_.error_scheme());
    made.preference = types_.constant({intern("Prefer"), {}});
    build_.workspace.classes.add_kind(made.preference, preference_kind());
    made.unknown_contents = intern("_");
    made.pipe = intern("|>");
    made.reasons = add_reasons(build_.workspace.reasons);
    return made;
  }

 private:
  NameId intern(std::string_view name) { return build_.workspace.names.intern(name); }
  Value& value(std::string_view name, SchemeId scheme) { return build_.add_value(intern(name), {}, scheme); }

  TypeDeclaration& type(std::string_view name, std::size_t arity = 0, TypeId constant = {}) {
    TypeDeclaration& made = build_.add(TypeDeclaration{
        intern(name), constant ? constant : types_.constant({intern(name), intern("Stdlib")}), arity});
    environment_.add(made.name, &made);
    return made;
  }

  /// `::` is curried, since it is only ever used as an infix operator.
  void constructor(TypeDeclaration& owner, std::string_view name, std::vector<TypeId> arguments) {
    const TypeId result = owner.arity == 0 ? owner.constant : types_.apply(owner.constant, types_.bound(0));
    const SchemeId scheme =
        types_.scheme({static_cast<std::uint32_t>(owner.arity), {}, types_.function(arguments, result)});
    owner.constructors.push_back(
        &build_.add(Constructor{&value(name, scheme), &owner, std::move(arguments)}));
    environment_.add(intern(name), owner.constructors.back());
  }

  Build& build_;
  TypeStore& types_;
  Environment& environment_;
};

}  // namespace

Predefined predefine(Build& build, Environment& environment) { return Predefiner(build, environment).run(); }

}  // namespace cairn::ocaml
