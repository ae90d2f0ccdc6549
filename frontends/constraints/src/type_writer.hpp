#pragma once

#include <nlohmann/json.hpp>
#include <set>
#include <string>
#include <unordered_map>
#include <vector>

#include "cairn/framework/problem.hpp"
#include "cairn/framework/type_printer.hpp"

namespace cairn::constraint_files {

/// Maps keep the order of their keys, and are filled without searching them.
using Json = nlohmann::ordered_json;
void append(Json& map, std::string key, Json value);

/// Writes types exactly, each constant under a name of its own, and then all that they need declared.
class TypeWriter {
 public:
  explicit TypeWriter(const Problem& problem)
      : problem_(problem), workspace_(problem.workspace()), types_(problem.types()) {}

  std::string type(TypeId written);
  std::string scheme(const Scheme& written);
  /// Adds the synonyms, classes, instances and variables of everything written so far.
  void declare(Json& file);

 private:
  void write(TypeId written, Place place, std::size_t depth);
  std::string variable(TypeId written);
  const std::string& constant(TypeId written);
  /// `name` applied to `count` new bound variables.
  Scheme applied(TypeId name, std::size_t count);
  void declare_constant(TypeId name, Json& file);

  const Problem& problem_;
  Workspace& workspace_;
  TypeStore& types_;
  std::string out_;
  /// Those of the scheme being written.
  std::vector<std::string> bound_names_;
  std::unordered_map<TypeId, std::string> constant_names_;
  std::set<std::string> taken_;
  /// In the order met.
  std::vector<TypeId> constants_;
  std::unordered_map<TypeId, std::size_t> arities_;
  std::set<TypeId> variables_;
};

}  // namespace cairn::constraint_files
