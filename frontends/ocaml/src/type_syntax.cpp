#include "type_syntax.hpp"

namespace cairn::ocaml {
namespace {

class OcamlTypeSyntax final : public TypeSyntax {
 public:
  void write(TypePrinter& out, const Spine& type, Place place) const override {
    const Type head = out.types()[type.head];
    const Constant constant = head.kind == TypeKind::constant ? out.types()[head.constant()] : Constant();
    const std::vector<TypeId>& arguments = type.arguments;
    const bool is_function = constant.shape == Shape::function && arguments.size() == 2;
    const bool is_tuple =
        constant.shape == Shape::tuple && arguments.size() == constant.width && !arguments.empty();
    const bool is_enclosed =
        ((is_function || is_tuple) && place == Place::argument) || (is_function && place == Place::parameter);
    if (is_enclosed) out.text("(");
    if (is_function) {
      out.type(arguments[0], Place::parameter);
      out.arrow();
      out.text(" -> ");
      out.type(arguments[1], Place::result);
    } else if (is_tuple) {
      separated(out, arguments, " * ", Place::argument);
    } else {
      named(out, type, constant);
    }
    if (is_enclosed) out.text(")");
  }

  std::string variable(std::string_view name, TypeKind /*kind*/) const override {
    return std::string("'").append(name);
  }

 private:
  static void separated(TypePrinter& out, const std::vector<TypeId>& parts, std::string_view separator,
                        Place place) {
    for (const TypeId& part : parts) {
      if (&part != parts.data()) out.text(separator);
      out.type(part, place);
    }
  }

  static void named(TypePrinter& out, const Spine& type, const Constant& constant) {
    const std::size_t count = type.arguments.size();
    if (count > 1) out.text("(");
    separated(out, type.arguments, ", ", count > 1 ? Place::component : Place::argument);
    if (count > 0) out.text(count > 1 ? ") " : " ");
    if (!constant.name) return out.type(type.head, Place::argument);
    const bool is_unit = constant.shape == Shape::tuple && constant.width == 0;
    out.text(is_unit ? "unit" : constant.shape == Shape::list ? "list" : out.name(type.head));
  }
};

}  // namespace

const TypeSyntax& type_syntax() {
  static const OcamlTypeSyntax syntax;
  return syntax;
}

}  // namespace cairn::ocaml
