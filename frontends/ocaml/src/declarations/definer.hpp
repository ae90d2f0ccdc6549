#pragma once

#include <map>

#include "modules/build.hpp"

namespace cairn::ocaml {

/// Adds the items that structures and signatures have in common to a module and to the scope.
class Definer {
 public:
  Definer(Context& context, Module& module) : context_(context), module_(module) {}

  void define(NameId name, Meaning meaning) {
    context_.environment.add(name, meaning);
    module_.add(name, meaning);
  }
  /// For a type, exception, module or module type, whose name must be unique in its module.
  void define_once(NameId name, Span place, Meaning meaning);
  /// Any item but values defined by `let`, expressions and modules.
  void declare(Syntax item);

 private:
  void value(Syntax item);
  void types(Syntax item);
  void exception(Syntax item);
  void include(Syntax item);

  Context& context_;
  Module& module_;
  std::map<std::pair<Space, NameId>, Span> unique_;
};

/// Makes what is declared while it lives part of the module `name`, and takes it out of scope afterwards.
class InsideModule {
 public:
  InsideModule(Context& context, NameId name)
      : context_(context), scope_(context.environment.mark()), path_length_(context.path.size()) {
    context.path.append(context.text(name)).append(".");
  }
  ~InsideModule() {
    context_.environment.cut(scope_);
    context_.path.resize(path_length_);
  }
  InsideModule(const InsideModule&) = delete;
  InsideModule& operator=(const InsideModule&) = delete;

 private:
  Context& context_;
  Environment::Mark scope_;
  std::size_t path_length_;
};

/// `what` is such as "the type `t`".
void report_duplicate(Context& context, const std::string& what, Span again, Span first);

}  // namespace cairn::ocaml
