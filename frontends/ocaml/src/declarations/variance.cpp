#include <set>

#include "declarations/representations.hpp"

namespace cairn::ocaml {
namespace {

constexpr std::size_t mask_width = 64;

std::uint64_t bit(std::size_t parameter) {
  return parameter < mask_width ? std::uint64_t{1} << parameter : 0;
}

/// The parameters that occur in a declaration, and those that occur under a position that is not covariant.
struct Occurrences {
  std::uint64_t anywhere = 0;
  std::uint64_t not_covariant = 0;
};

Occurrences find_occurrences(const TypeStore& types, const TypeDeclaration& declaration) {
  using Part = std::pair<TypeId, bool>;
  std::vector<Part> work = {{declaration.equal, true}};
  for (const Field* field : declaration.fields) work.emplace_back(field->type, !field->is_mutable);
  for (const Constructor* constructor : declaration.constructors) {
    for (const TypeId argument : constructor->arguments) work.emplace_back(argument, true);
  }
  Occurrences found;
  std::set<Part> seen;
  while (!work.empty()) {
    const auto [type, is_covariant] = work.back();
    work.pop_back();
    if (!type || !types[type].has_bound || !seen.emplace(type, is_covariant).second) continue;
    const Spine spine = types.spine(types.unalias(type));
    const Type head = types[spine.head];
    if (head.kind == TypeKind::bound) {
      found.anywhere |= bit(head.number());
      if (!is_covariant) found.not_covariant |= bit(head.number());
    }
    for (std::size_t i = 0; i < spine.arguments.size(); ++i)
      work.emplace_back(spine.arguments[i], is_covariant && (types[head.constant()].covariant & bit(i)) != 0);
  }
  return found;
}

std::uint64_t marked(const TypeDeclaration& declaration, Flag sign) {
  std::uint64_t parameters = 0;
  for (std::size_t i = 0; i < declaration.arity; ++i)
    parameters |= declaration.written[i].has(sign) ? bit(i) : 0;
  return parameters;
}

bool is_abstract(const TypeDeclaration& declaration) {
  return !declaration.written.last() && !declaration.written.last(1);
}

}  // namespace

void compute_variance(Context& context, std::span<TypeDeclaration* const> group) {
  TypeStore& types = context.build.types();
  for (const TypeDeclaration* declaration : group)
    types.set_covariant(declaration->constant, is_abstract(*declaration)
                                                   ? marked(*declaration, Flag::covariant)
                                                   : ~std::uint64_t{0});
  for (bool has_changed = true; std::exchange(has_changed, false);) {
    for (const TypeDeclaration* declaration : group) {
      if (declaration->arity == 0) continue;
      const std::uint64_t covariant = types[types[declaration->constant].constant()].covariant;
      const std::uint64_t lost = covariant & find_occurrences(types, *declaration).not_covariant;
      types.set_covariant(declaration->constant, covariant & ~lost);
      has_changed = has_changed || lost != 0;
    }
  }
  for (const TypeDeclaration* declaration : group) {
    if (declaration->arity == 0) continue;
    const Occurrences found = find_occurrences(types, *declaration);
    if ((marked(*declaration, Flag::covariant) & found.not_covariant) != 0) {
      context.report(codes::invalid_declaration, declaration->written.span(),
                     "a parameter marked `+` occurs in something mutable or in the parameter of a function");
    } else if ((marked(*declaration, Flag::contravariant) & found.anywhere) != 0) {
      context.report(codes::unsupported, declaration->written.span(),
                     "parameters marked `-` are not supported");
    }
  }
}

}  // namespace cairn::ocaml
