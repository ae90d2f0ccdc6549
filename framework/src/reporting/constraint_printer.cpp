#include "cairn/framework/constraint_printer.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "cairn/framework/text.hpp"
#include "reporting/site_words.hpp"

namespace cairn {
namespace {

class ConstraintPrinter {
 public:
  ConstraintPrinter(const Problem& problem, const TypeSyntax& syntax)
      : problem_(problem), syntax_(syntax), words_(problem) {}

  std::string constraint(ConstraintId id) {
    const Constraint& printed = problem_.constraints[id];
    scope_ = problem_.scopes[printed.scope].group.index;
    const Reason reason = printed.origin.reason;
    return fmt::format(
        "#{} {}  --{}{}", id.index, std::visit(*this, printed.judgement),
        reason == Reason::unspecified ? "" : fmt::format(" {}", problem_.workspace().reasons[reason].name),
        place(printed.origin.site));
  }

  std::string place(SiteId site) const {
    const Span span = words_.span(site);
    if (!span.file) return "";
    const Position at = problem_.workspace().sources[span.file].position(span.begin);
    return fmt::format(" {}:{} {}", at.line, at.column, printable(words_.phrase(site)));
  }

  std::string operator()(const Equal& equal) { return type(equal.actual) + " == " + type(equal.expected); }
  std::string operator()(const Prove& prove) { return "prove " + type(prove.predicate); }
  std::string operator()(const Assume& assume) { return "assume " + type(assume.predicate); }
  std::string operator()(const Settle& /*settle*/) const { return fmt::format("settle M{}", scope_); }
  std::string operator()(const Generalise& generalise) {
    return fmt::format("s{} := gen(M{}, {}){}", generalise.result.index, scope_, type(generalise.type),
                       generalise.restriction == Restriction::none        ? ""
                       : generalise.restriction == Restriction::qualified ? ", restricted"
                                                                          : ", expansive");
  }
  std::string operator()(const Instantiate& instantiate) {
    return fmt::format("{} := inst({})", type(instantiate.type), scheme(instantiate.scheme));
  }
  std::string operator()(const Skolemise& skolemise) {
    return fmt::format("{} := skol(M{}, {})", type(skolemise.type), scope_, scheme(skolemise.scheme));
  }
  std::string operator()(const ImplicitInstance& implicit) {
    return fmt::format("{} := inst(gen(M{}, {}))", type(implicit.type), implicit.definition.index,
                       type(implicit.general));
  }

 private:
  TypePrinter printer() const {
    TypePrinter numbering(problem_.workspace(), syntax_);
    numbering.number_variables_from(problem_.first_variable());
    return numbering;
  }
  std::string type(TypeId printed) const { return printer().print(printed).text; }
  std::string scheme(SchemeRef printed) const {
    return printed.variable() ? fmt::format("s{}", printed.variable().index)
                              : printer().print(printed.scheme());
  }

  const Problem& problem_;
  const TypeSyntax& syntax_;
  SiteWords words_;
  std::uint32_t scope_ = 0;
};

std::string describe(const TreeNode& node, ConstraintPrinter& printer) {
  switch (node.form) {
    case TreeForm::node: return "node" + printer.place(node.site());
    case TreeForm::strict: return "strict";
    case TreeForm::receiver: return fmt::format("receiver l{}", node.label().index);
    case TreeForm::attached: return "attached " + printer.constraint(node.constraint());
    case TreeForm::from_parent: return "from parent " + printer.constraint(node.constraint());
    case TreeForm::spread:
      return fmt::format("spread to l{} {}", node.label().index, printer.constraint(node.constraint()));
    case TreeForm::spread_strict:
      return fmt::format("spread strictly to l{} {}", node.label().index,
                         printer.constraint(node.constraint()));
    case TreeForm::phase: return fmt::format("phase {}", node.phase());
  }
  return "";
}

}  // namespace

std::string print_constraint_trees(const Problem& problem, const TypeSyntax& syntax) {
  constexpr std::size_t deepest_indent = 60;
  ConstraintPrinter printer(problem, syntax);
  std::string out;
  std::vector<std::pair<TreeId, std::size_t>> stack;
  for (const TreeId part : problem.parts) {
    if (!out.empty()) out += "\n";
    for (stack.emplace_back(part, 0); !stack.empty();) {
      auto [tree, depth] = stack.back();
      stack.pop_back();
      const std::string indent(2 * std::min(depth, deepest_indent), ' ');
      std::string wrappers;
      for (; problem.trees[tree].is_wrapper(); tree = problem.trees[tree].inner()) {
        wrappers += indent + "| " + describe(problem.trees[tree], printer) + "\n";
      }
      out.append(indent).append(describe(problem.trees[tree], printer)).append("\n").append(wrappers);
      const std::span<const TreeId> children = problem.trees.children(problem.trees[tree]);
      for (auto child = children.rbegin(); child != children.rend(); ++child)
        stack.emplace_back(*child, depth + 1);
    }
  }
  return out;
}

std::string print_constraint_list(const Problem& problem, const ConstraintList& list,
                                  const TypeSyntax& syntax) {
  ConstraintPrinter printer(problem, syntax);
  std::string out;
  std::size_t next = 0;
  for (const std::size_t end : list.part_ends) {
    if (next > 0 && next < end) out += "\n";
    for (; next < end; ++next) out += printer.constraint(list.constraints[next]) + "\n";
  }
  return out;
}

}  // namespace cairn
