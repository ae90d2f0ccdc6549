#pragma once

#include "cairn/framework/reasons.hpp"
#include "modules/environment.hpp"

namespace cairn::ocaml {

class Build;

/// Why a type is wanted, where only OCaml has the construct.
struct OwnReasons {
  Reason missing_else;
  Reason no_value;
  Reason annotated;
  Reason record;
  Reason assigned;
  Reason indexed;
  Reason index;
  Reason loop_bound;
  Reason handler;
  Reason both_sides;
};

/// What the language itself defines, and the typing rules need.
struct Predefined {
  TypeId integer;
  TypeId int32;
  TypeId int64;
  TypeId nativeint;
  TypeId floating;
  TypeId character;
  TypeId string;
  TypeId bytes;
  TypeId boolean;
  TypeId unit;
  TypeId array;
  TypeId format;
  /// The constant of `preference_kind`.
  TypeId preference;
  const TypeDeclaration* exception = nullptr;
  const Value* cons = nullptr;
  const Value* assertion = nullptr;
  const Value* lazy = nullptr;
  /// Fits every use.
  const Value* anything = nullptr;
  /// In scope as a module wherever a module with unknown contents is open.
  NameId unknown_contents;
  NameId pipe;
  OwnReasons reasons{};
};

/// Adds the built-in types and constructors to `environment`.
Predefined predefine(Build& build, Environment& environment);

}  // namespace cairn::ocaml
