// A kind of constraint, `Index container element`, that waits until it knows the container. It also shows
// the library without a language: constraints in, types and messages out.

#include <cairn/cairn.hpp>
#include <cairn/framework/explain.hpp>
#include <cairn/framework/type_parser.hpp>
#include <iostream>

using namespace cairn;

class Index final : public ConstraintKind {
 public:
  Index(TypeId text, TypeId letter) : text_(text), letter_(letter) {}

  std::size_t arity() const override { return 2; }

  Progress solve(const Spine& constraint, Deduction& deduction) const override {
    const Substitution& known = deduction.substitution();
    TypeStore& types = known.types();
    const TypeId container = constraint.arguments[0];
    const TypeId element = constraint.arguments[1];
    const TypeId head = known.head(container);
    if (types[head].kind == TypeKind::variable) return Progress::waiting;
    if (head == text_) {
      deduction.equate(letter_, element);
    } else if (head == types.list_constant()) {
      deduction.equate(container, types.list(element));
    } else {
      return Progress::failed;
    }
    return Progress::solved;
  }

 private:
  TypeId text_;
  TypeId letter_;
};

void index_into(const char* container) {
  Workspace workspace;
  TypeParser parser(workspace);
  const TypeId index = parser.constant("Index");
  workspace.classes.add_kind(index, std::make_shared<Index>(parser.type("Text"), parser.type("Char")));
  const Reason indexing =
      workspace.reasons.add({"indexing", Trust::normal, "this cannot be indexed: it needs {needed}", "", ""});

  Problem problem(workspace);
  Collector in(problem);
  const TypeId unknown = in.fresh();
  Rule rule(in, SiteKind::application, {});
  rule.require(Prove{workspace.types.apply(workspace.types.apply(index, unknown), rule.type())}, indexing);
  rule.require(Equal{parser.type(container), unknown}, Reason::literal);
  in.add_part(rule.finish().tree);

  const TypeSyntax syntax;
  const Solution solution = default_engine().solve(problem);
  for (const Diagnostic& error : explain(problem, solution, syntax))
    std::cout << container << ": " << error.message << '\n';
  if (!solution.conflicts.empty()) return;
  std::cout << container << " holds "
            << TypePrinter(workspace, syntax).print(solution.substitution.apply(rule.type())).text << '\n';
}

int main() {
  try {
    for (const char* container : {"Text", "[Bool]", "Int"}) index_into(container);
  } catch (const std::exception& error) {
    std::cerr << error.what() << '\n';
    return 1;
  }
}
