#include <set>

#include "declarations/representations.hpp"

namespace cairn::ocaml {
namespace {

constexpr std::size_t mask_width = 64;
constexpr std::uint64_t all = ~std::uint64_t{0};

std::uint64_t bit(std::size_t parameter) {
  return parameter < mask_width ? std::uint64_t{1} << parameter : 0;
}

enum class Polarity : std::uint8_t { positive, negative, both };

/// Masks of parameters. One that is unused is in both, and one that is invariant in neither.
struct Variance {
  std::uint64_t covariant = all;
  std::uint64_t contravariant = all;

  bool operator==(const Variance&) const = default;
};

Variance variance_of(const Build& build, TypeId constant) {
  const TypeStore& types = build.types();
  const auto declared = build.contravariant.find(constant);
  return {types[types[constant].constant()].covariant, declared != build.contravariant.end()
                                                           ? declared->second
                                                       : constant == types.arrow() ? bit(0)
                                                                                   : 0};
}

void set_variance(Build& build, TypeId constant, Variance variance) {
  build.types().set_covariant(constant, variance.covariant);
  build.contravariant[constant] = variance.contravariant;
}

Variance marked(Syntax written) {
  Variance signs{0, 0};
  for (std::size_t i = 0; written[i].is(Form::type_variable); ++i) {
    if (written[i].has(Flag::covariant)) signs.covariant |= bit(i);
    if (written[i].has(Flag::contravariant)) signs.contravariant |= bit(i);
  }
  return signs;
}

/// What follows from the places where the parameters occur, given what is assumed of other types so far.
Variance implied(const Build& build, const TypeDeclaration& declaration) {
  const TypeStore& types = build.types();
  using Part = std::pair<TypeId, Polarity>;
  std::vector<Part> work = {{declaration.equal, Polarity::positive}};
  for (const Field* field : declaration.fields)
    work.emplace_back(field->type, field->is_mutable ? Polarity::both : Polarity::positive);
  for (const Constructor* constructor : declaration.constructors) {
    for (const TypeId argument : constructor->arguments) work.emplace_back(argument, Polarity::positive);
  }
  Variance found;
  std::set<Part> seen;
  while (!work.empty()) {
    const auto [type, polarity] = work.back();
    work.pop_back();
    if (!type || !types[type].has_bound || !seen.emplace(type, polarity).second) continue;
    const Spine spine = types.spine(types.unalias(type));
    if (const Type variable = types[spine.head]; variable.kind == TypeKind::bound) {
      if (polarity != Polarity::negative) found.contravariant &= ~bit(variable.number());
      if (polarity != Polarity::positive) found.covariant &= ~bit(variable.number());
      continue;
    }
    const Variance head = variance_of(build, spine.head);
    for (std::size_t i = 0; i < spine.arguments.size(); ++i) {
      const bool is_covariant = (head.covariant & bit(i)) != 0;
      const bool is_contravariant = (head.contravariant & bit(i)) != 0;
      // Even an unused argument tells two types apart, so it counts where they must be equal.
      if (polarity == Polarity::both || (!is_covariant && !is_contravariant)) {
        work.emplace_back(spine.arguments[i], Polarity::both);
      } else if (is_covariant != is_contravariant) {
        work.emplace_back(spine.arguments[i], is_covariant == (polarity == Polarity::positive)
                                                  ? Polarity::positive
                                                  : Polarity::negative);
      }
    }
  }
  return found;
}

bool is_abstract(const TypeDeclaration& declaration) {
  return !declaration.written.last() && !declaration.written.last(1);
}

}  // namespace

bool has_marked_variance(const Build& build, Syntax written, TypeId constant) {
  const Variance signs = marked(written);
  const Variance actual = variance_of(build, constant);
  return (signs.covariant & ~actual.covariant) == 0 && (signs.contravariant & ~actual.contravariant) == 0;
}

void compute_variance(Context& context, std::span<TypeDeclaration* const> group) {
  Build& build = context.build;
  for (const TypeDeclaration* declaration : group) {
    if (declaration->arity > 0)
      set_variance(build, declaration->constant,
                   is_abstract(*declaration) ? marked(declaration->written) : Variance());
  }
  for (bool has_changed = true; std::exchange(has_changed, false);) {
    for (const TypeDeclaration* declaration : group) {
      if (declaration->arity == 0 || is_abstract(*declaration)) continue;
      const Variance found = implied(build, *declaration);
      has_changed = has_changed || found != variance_of(build, declaration->constant);
      set_variance(build, declaration->constant, found);
    }
  }
  for (const TypeDeclaration* declaration : group) {
    if (!has_marked_variance(build, declaration->written, declaration->constant)) {
      context.report(codes::invalid_declaration, declaration->written.span(),
                     "the definition of this type does not respect the `+` or `-` on its parameter");
    }
  }
}

}  // namespace cairn::ocaml
