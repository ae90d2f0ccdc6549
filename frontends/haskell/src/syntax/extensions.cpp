#include "syntax/extensions.hpp"

#include <algorithm>
#include <array>
#include <string>
#include <vector>

#include "syntax/characters.hpp"
#include "syntax/failure.hpp"

namespace cairn::haskell::syntax {
namespace {

struct Switch {
  std::string_view name;
  bool ast::Extensions::*flag;
  /// Turning it on turns this on too; turning it off does not undo that.
  std::string_view implies = {};
};

constexpr std::array<Switch, 11> switches = {{
    {"BangPatterns", &ast::Extensions::bang_patterns},
    {"ConstrainedClassMethods", &ast::Extensions::constrained_class_methods},
    {"CPP", &ast::Extensions::cpp},
    {"FlexibleContexts", &ast::Extensions::flexible_contexts},
    {"FlexibleInstances", &ast::Extensions::flexible_instances, "TypeSynonymInstances"},
    {"FunctionalDependencies", &ast::Extensions::functional_dependencies, "MultiParamTypeClasses"},
    {"LambdaCase", &ast::Extensions::lambda_case},
    {"MultiParamTypeClasses", &ast::Extensions::multi_param_type_classes, "ConstrainedClassMethods"},
    {"ScopedTypeVariables", &ast::Extensions::scoped_type_variables},
    {"TupleSections", &ast::Extensions::tuple_sections},
    {"TypeSynonymInstances", &ast::Extensions::type_synonym_instances},
}};

// The other names that GHC 9.0 knows.
constexpr std::string_view part_of_haskell_2010 =
    "CUSKs DatatypeContexts DoAndIfThenElse EmptyDataDecls ForeignFunctionInterface Haskell2010 "
    "ImplicitPrelude MonomorphismRestriction PatternGuards RelaxedPolyRec StarIsType "
    "TraditionalRecordSyntax";
constexpr std::string_view other_languages = "Haskell98 Safe Trustworthy Unsafe";
constexpr std::string_view other_extensions =
    "AllowAmbiguousTypes AlternativeLayoutRule AlternativeLayoutRuleTransitional ApplicativeDo Arrows "
    "AutoDeriveTypeable BinaryLiterals BlockArguments CApiFFI ConstraintKinds "
    "DataKinds DefaultSignatures DeriveAnyClass DeriveDataTypeable DeriveFoldable DeriveFunctor "
    "DeriveGeneric DeriveLift DeriveTraversable DerivingStrategies DerivingVia DisambiguateRecordFields "
    "DoRec DuplicateRecordFields EmptyCase EmptyDataDeriving ExistentialQuantification ExplicitForAll "
    "ExplicitNamespaces ExtendedDefaultRules "
    "GADTSyntax GADTs GHCForeignImportPrim GeneralisedNewtypeDeriving GeneralizedNewtypeDeriving "
    "HexFloatLiterals ImplicitParams ImportQualifiedPost ImpredicativeTypes IncoherentInstances "
    "InstanceSigs InterruptibleFFI JavaScriptFFI KindSignatures LexicalNegation LiberalTypeSynonyms "
    "LinearTypes MagicHash MonadComprehensions MonadFailDesugaring MonoLocalBinds MonoPatBinds "
    "MultiWayIf NPlusKPatterns NamedFieldPuns NamedWildCards NegativeLiterals "
    "NondecreasingIndentation NullaryTypeClasses NumDecimals NumericUnderscores OverlappingInstances "
    "OverloadedLabels OverloadedLists OverloadedStrings PackageImports ParallelArrays ParallelListComp "
    "PartialTypeSignatures PatternSignatures PatternSynonyms PolyKinds PolymorphicComponents "
    "PostfixOperators QualifiedDo QuantifiedConstraints QuasiQuotes Rank2Types RankNTypes RebindableSyntax "
    "RecordPuns RecordWildCards RecursiveDo RelaxedLayout RoleAnnotations StandaloneDeriving "
    "StandaloneKindSignatures StaticPointers Strict StrictData TemplateHaskell TemplateHaskellQuotes "
    "TransformListComp TypeApplications TypeFamilies TypeFamilyDependencies TypeInType TypeOperators "
    "UnboxedSums UnboxedTuples UndecidableInstances UndecidableSuperClasses "
    "UnicodeSyntax UnliftedFFITypes UnliftedNewtypes ViewPatterns";

std::vector<std::string_view> words(std::string_view text) {
  constexpr std::string_view space = " \t\n";
  std::vector<std::string_view> found;
  for (std::size_t begin = text.find_first_not_of(space); begin != std::string_view::npos;) {
    const std::size_t end = std::min(text.find_first_of(space, begin), text.size());
    found.push_back(text.substr(begin, end - begin));
    begin = text.find_first_not_of(space, end);
  }
  return found;
}

bool lists(std::string_view list, std::string_view name) {
  const std::vector<std::string_view> names = words(list);
  return std::ranges::find(names, name) != names.end();
}

[[noreturn]] void reject_unsupported(Span span, std::string_view name) {
  Diagnostic error(codes::unsupported, span, "the extension " + std::string(name) + " is not supported");
  std::string hint = "Cairn checks Haskell 2010 with ";
  for (const Switch& supported : switches) {
    if (&supported != &switches.front()) hint += &supported == &switches.back() ? " and " : ", ";
    hint += supported.name;
  }
  error.hints.push_back(std::move(hint));
  fail(std::move(error));
}

[[noreturn]] void reject_unknown(Span span, std::string_view name) {
  std::vector<std::string_view> known = words(other_extensions);
  for (const std::string_view standard : words(part_of_haskell_2010)) known.push_back(standard);
  for (const Switch& supported : switches) known.push_back(supported.name);
  Diagnostic error = syntax_error(span, "there is no extension called " + shown(name));
  for (const std::string& near : near_names(name, known))
    error.hints.push_back("did you mean " + shown(near) + '?');
  fail(std::move(error));
}

void apply_extension(ast::Extensions& extensions, Span span, std::string_view name) {
  const bool turns_off = name.size() > 2 && name.starts_with("No") && name[2] >= 'A' && name[2] <= 'Z';
  const std::string_view subject = name.substr(turns_off ? 2 : 0);
  for (const Switch& supported : switches) {
    if (supported.name != subject) continue;
    extensions.*supported.flag = !turns_off;
    if (!turns_off && !supported.implies.empty()) apply_extension(extensions, span, supported.implies);
    return;
  }
  const bool is_on = lists(part_of_haskell_2010, subject);
  if (!is_on && !lists(other_extensions, subject) && !lists(other_languages, name))
    reject_unknown(span, name);
  if (is_on == turns_off) reject_unsupported(span, name);
}

void read_language_pragma(ast::Extensions& extensions, Lexer inside, Span pragma) {
  const Input& input = inside.input();
  Token token;
  do {
    inside.read(token);
    if (token.kind != TokenKind::constructor && token.kind != TokenKind::variable) break;
    apply_extension(extensions, {input.file, token.begin, token.end},
                    input.text.substr(token.begin, token.end - token.begin));
    inside.read(token);
    if (token.kind == TokenKind::end_of_input && input.text.substr(token.begin).starts_with("#-}")) return;
  } while (token.kind == TokenKind::comma);
  fail(pragma, "a LANGUAGE pragma lists extensions with commas between them",
       "for example `{-# LANGUAGE LambdaCase, TupleSections #-}`");
}

void read_options_pragma(ast::Extensions& extensions, const Input& input, std::string_view options) {
  for (const std::string_view option : words(options)) {
    const auto begin = static_cast<std::uint32_t>(option.data() - input.text.data());
    const Span span{input.file, begin, begin + static_cast<std::uint32_t>(option.size())};
    if (option.starts_with("-X")) apply_extension(extensions, span, option.substr(2));
    if (option == "-cpp") extensions.cpp = true;
    if (option == "-fglasgow-exts") reject_unsupported(span, option);
  }
}

}  // namespace

ast::Extensions read_extensions(Lexer& lexer, NameTable& names) {
  constexpr std::uint32_t bracket_size = 3;
  const Input& input = lexer.input();
  ast::Extensions extensions;
  while (const std::optional<Span> pragma = lexer.read_pragma()) {
    const std::uint32_t end = pragma->end - bracket_size;
    std::uint32_t offset = pragma->begin + bracket_size;
    while (offset < end && ascii_class(input[offset]) == CharacterClass::space) ++offset;
    std::string keyword;
    for (; offset < end && continues_name(ascii_class(input[offset])); ++offset) {
      const char c = input[offset];
      keyword += c >= 'a' && c <= 'z' ? static_cast<char>(c - 'a' + 'A') : c;
    }
    if (keyword == "LANGUAGE") {
      read_language_pragma(extensions, Lexer(input, offset, end, names), *pragma);
    } else if (keyword == "OPTIONS_GHC" || keyword == "OPTIONS") {
      read_options_pragma(extensions, input, input.text.substr(offset, end - offset));
    }
  }
  return extensions;
}

}  // namespace cairn::haskell::syntax
