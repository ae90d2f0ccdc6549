#include <algorithm>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "cairn/framework/limits.hpp"
#include "support/catch.hpp"
#include "syntax/parse.hpp"

namespace cairn::haskell {
namespace {

using namespace ast;
using std::string;

/// Parses texts, and prints what comes out as S-expressions.
class Syntax {
 public:
  std::optional<Module> module(const string& text, Dialect dialect = Dialect::plain) {
    return parse_module(context, add(text), dialect);
  }
  string values(const string& text, Dialect dialect = Dialect::plain) {
    const std::optional<Module> parsed = module(text, dialect);
    return parsed ? show(parsed->values) : last_error();
  }
  string expression(const string& text) {
    const std::optional<ExprId> parsed = parse_expression(context, add(text), {true, true, true, true});
    return parsed ? show(*parsed) : last_error();
  }
  string type(const string& text) {
    const std::optional<QualifiedType> parsed = parse_type(context, add(text));
    return parsed ? show(*parsed) : last_error();
  }
  /// Where the error in a module is, and the text that it marks.
  string blame(const string& text) { return module(text) ? "no error" : place(diagnostics.back().span); }
  bool hints(const string& text, std::string_view words) {
    if (module(text)) return false;
    return std::ranges::any_of(diagnostics.back().hints,
                               [&](const string& hint) { return hint.find(words) != string::npos; });
  }
  string place(Span span) const {
    const Position position = sources[span.file].position(span.begin);
    return std::to_string(position.line) + ':' + std::to_string(position.column) + ' ' +
           string(sources.text(span));
  }
  string last_error() const {
    return string(diagnostics.back().code.name) + ": " + diagnostics.back().message;
  }
  FileId add(const string& text) { return sources.add("Test.hs", text); }

  template <typename T>
  string show(List<T> items) const {
    string text;
    for (const T& item : items) text += (text.empty() ? "" : " ") + show(item);
    return text;
  }
  template <typename... Parts>
  string node(const string& head, const Parts&... parts) const {
    string text = head;
    for (const string& part : {show(parts)...}) text += (text.empty() || part.empty() ? "" : " ") + part;
    return '(' + text + ')';
  }
  string show(const Name& name) const {
    return (name.qualifier ? string(names[name.qualifier]) + '/' : "") + string(names[name.text]);
  }
  string show(TypeExprId id) const {
    const TypeExpr& type = arena.types[id];
    const std::vector<string> heads = {"", "", "", "->", "list", "tuple", "paren"};
    return type.parts.empty() ? show(type.name)
                              : node(heads[static_cast<std::size_t>(type.form)], type.parts);
  }
  string show(const Assertion& it) const { return node("", it.class_name, it.arguments); }
  string show(const QualifiedType& it) const {
    const string body = it.context.empty() ? show(it.type) : node("=>", it.context, it.type);
    return it.has_forall ? node("forall", it.forall) + ' ' + body : body;
  }
  string show(const Field& it) const {
    return (it.name.text ? show(it.name) + ':' : "") + (it.is_strict ? "!" : "") + show(it.type);
  }
  string show(const ConstructorDeclaration& it) const { return node("", it.name, it.fields); }
  string show(const Item& it) const {
    const std::vector<string> heads = {"value", "type", "all", "module"};
    return node(heads[static_cast<std::size_t>(it.form)], it.name, it.members);
  }
  string show(const Block& it) const { return '{' + show(it.bindings) + '}'; }
  string show(const Binding& it) const {
    return it.pattern ? node("pattern", it.pattern, it.clauses) : node("", it.name, it.clauses);
  }
  string show(const Clause& it) const {
    const string patterns = it.patterns.empty() ? "" : show(it.patterns) + ' ';
    return '[' + patterns + show(it.right.bodies) +
           (it.right.where ? " where " + show(*it.right.where) : "") + ']';
  }
  string show(const GuardedBody& it) const {
    return (it.guards.empty() ? "= " : "| " + show(it.guards) + " = ") + show(it.body);
  }
  string show(const Statement& it) const {
    if (it.form == Statement::Form::let) return node("let", *it.block);
    return it.pattern ? node("<-", it.pattern, it.expression) : show(it.expression);
  }
  string show(const ChainItem& it) const {
    return it.kind == ChainItem::Kind::negation ? "negate" : show(it.expression);
  }
  string show(const LetStep& it) const { return show(it.block); }
  string show(const FieldBinding& it) const { return node("", it.field, it.value); }
  string show(ExprId id) const {
    if (!id) return "none";
    const Expr& expr = arena.expressions[id];
    if (std::holds_alternative<Literal>(expr.form)) return string(sources.text(expr.span));
    return std::visit([this](const auto& form) { return this->show(form); }, expr.form);
  }
  string show(const Variable& it) const { return show(it.name); }
  string show(const Constructor& it) const { return show(it.name); }
  string show(const Literal& /*it*/) const { return "literal"; }
  string show(const Wildcard& /*it*/) const { return "_"; }
  string show(const Application& it) const { return node("", it.function, it.arguments); }
  string show(const OperatorChain& it) const { return node("chain", it.items); }
  string show(const Section& it) const {
    return node(it.is_left ? "left" : "right", it.operation, it.operand);
  }
  string show(const Parenthesised& it) const { return node("paren", it.inner); }
  string show(const Lambda& it) const { return node("lambda", it.patterns, it.body); }
  string show(const Let& it) const { return node("let", it.steps, it.body); }
  string show(const If& it) const { return node("if", it.condition, it.then_branch, it.else_branch); }
  string show(const Case& it) const { return node("case", it.scrutinee, it.alternatives); }
  string show(const Do& it) const { return node("do", it.statements); }
  string show(const Tuple& it) const { return node("tuple", it.components); }
  string show(const ListLiteral& it) const { return node("list", it.elements); }
  string show(const Range& it) const { return node("range", it.from, it.then, it.to); }
  string show(const Comprehension& it) const { return node("for", it.element, it.qualifiers); }
  string show(const Annotated& it) const { return node("::", it.subject, *it.type); }
  string show(const Record& it) const { return node("record", it.subject, it.fields); }
  string show(const AsPattern& it) const { return node("@", it.variable, it.pattern); }
  string show(const MarkedPattern& it) const { return node(it.is_strict ? "!" : "~", it.pattern); }
  string show(const Choice& it) const { return node("choice", it.alternatives); }

  Sources sources;
  NameTable names;
  Arena arena;
  std::vector<Diagnostic> diagnostics;
  ParseContext context{sources, names, arena, diagnostics};
};

string repeat(std::string_view text, std::size_t count) {
  string result;
  for (std::size_t i = 0; i < count; ++i) result += text;
  return result;
}

TEST_CASE_METHOD(Syntax, "Haskell literals end where the report says", "[haskell][syntax]") {
  CHECK(expression("f 0x1F 0o17 1.5e-3 2E4 0x 1e") == "(f 0x1F 0o17 1.5e-3 2E4 0 x 1 e)");
  CHECK(expression("[1..2]") == "(range 1 none 2)");
  CHECK(expression(R"(f' '\'' '\SOH' '\^A' "\SO\&H\1114111\"")") ==
        R"((f' '\'' '\SOH' '\^A' "\SO\&H\1114111\""))");
  CHECK(expression("f \"a\\\n  \\\" b") == "(f \"a\\\n  \\\" b)");
  CHECK(blame(R"(x = "\1114112")") == R"(1:6 \1114112)");
  CHECK(blame(R"(x = "a\qb")") == R"(1:7 \q)");
  CHECK(blame("x = \"open\ny = 1") == "1:5 \"open");
  CHECK(blame("x = ''") == "1:5 ''");
}

TEST_CASE_METHOD(Syntax, "Haskell names, operators and comments are told apart", "[haskell][syntax]") {
  CHECK(expression("f.g A.B.c M.. M.T") == "(chain f . (g A.B/c) M/. M/T)");
  CHECK(expression("a --> b --- comment") == "(chain a --> b)");
  CHECK(expression("a {- one {- two -} -} {-# SCC x #-} b") == "(a b)");
  CHECK(expression("été ∘\u00A0x₁") == "(chain été ∘ x₁)");
  CHECK(values("f (Été x) = x") == "{(f [(paren (Été x)) = x])}");
  CHECK(values("#!/usr/bin/env runghc\nx = 1\n\f\ny = 2") == "{(x [= 1]) (y [= 2])}");
  CHECK(blame("x = 1 {- {- -}") == "1:7 {-");
}

TEST_CASE_METHOD(Syntax, "Haskell expressions keep the form they were written in", "[haskell][syntax]") {
  CHECK(expression("- a + f b `div` c") == "(chain negate a + (f b) div c)");
  CHECK(expression("f (-) (- 1) (a + b -) (`g` 2)") ==
        "(f - (paren (chain negate 1)) (left - (chain a + b)) (right g 2))");
  CHECK(expression("f () [] (,,) (, a)") == "(f () [] (,,) (tuple none a))");
  CHECK(expression("[[False ..], [1, 3 .. 9]]") == "(list (range False none none) (range 1 3 9))");
  CHECK(expression("f r { a = 1 } C {}") == "(f (record r (a 1)) (record C))");
  CHECK(expression("a $ \\x ~y -> x :: Int") == "(chain a $ (lambda x (~ y) (:: x Int)))");
  CHECK(expression("let a = 1 in let b = 2 in a") == "(let {(a [= 1])} {(b [= 2])} a)");
  CHECK(expression("\\case x | Just y <- x, y -> 1") == "(case none [x | (<- (Just y) x) y = 1])");
}

TEST_CASE_METHOD(Syntax, "A layout block ends at a token that it cannot use", "[haskell][syntax]") {
  CHECK(expression("(case x of y -> y, 1)") == "(tuple (case x [y = y]) 1)");
  CHECK(expression("[x | let y = 1, z]") == "(for x (let {(y [= 1])}) z)");
  CHECK(expression("if do a then do b else c") == "(if (do a) (do b) c)");
  CHECK(expression("do a\n   b\n   <|> c") == "(chain (do a b) <|> c)");
  CHECK(values("f = do\n  a\n  where a = 1") == "{(f [= (do a) where {(a [= 1])}])}");
  CHECK(values("f = case a of\n  b -> c\n    where c = 1") == "{(f [= (case a [b = c where {(c [= 1])}])])}");
}

TEST_CASE_METHOD(Syntax, "Layout follows columns unless there are braces", "[haskell][syntax]") {
  CHECK(expression("do\n\ta\n        b") == "(do a b)");
  CHECK(expression("do if a\n   then b\n   else c") == "(do (if a b c))");
  CHECK(values("f = let {\na = 1;; b = 2\n} in a") == "{(f [= (let {(a [= 1]) (b [= 2])} a)])}");
  CHECK(values("f = 1 where\ng = 2") == "{(f [= 1 where {}]) (g [= 2])}");
  CHECK(values("module M where { f = 1; g = 2 }") == "{(f [= 1]) (g [= 2])}");
  CHECK(values("") == "{}");
}

TEST_CASE_METHOD(Syntax, "Adjacent equations of a function form one binding", "[haskell][syntax]") {
  CHECK(values("f 0 = 1\nf n = 2") == "{(f [0 = 1] [n = 2])}");
  CHECK(values("f 0 = 1\nf :: T\nf n = 2") == "{(f [0 = 1]) (f [n = 2])}");
  CHECK(values("f 0 = 1\ndata T\nf n = 2") == "{(f [0 = 1]) (f [n = 2])}");
  CHECK(values("x = 1\nx = 2") == "{(x [= 1]) (x [= 2])}");
  CHECK(values("x:xs +++ ys = 1\n(+++) a b = 2") == "{(+++ [(chain x : xs) ys = 1] [a b = 2])}");
  CHECK(values("(f `o` g) x = 1") == "{(o [f g x = 1])}");
  CHECK(values("x : xs = 1") == "{(pattern (chain x : xs) [= 1])}");
}

TEST_CASE_METHOD(Syntax, "Space decides whether ! and @ belong to a pattern", "[haskell][syntax]") {
  CHECK(values("{-# LANGUAGE BangPatterns #-}\nf !x y@_ = x!y\na ! b = 1") ==
        "{(f [(! x) (@ y _) = (chain x ! y)]) (! [a b = 1])}");
  CHECK(blame("f x = g !x") == "1:9 !x");
  CHECK(blame("f x@ y = 1") == "1:4 @");
}

TEST_CASE_METHOD(Syntax, "Patterns and expressions have only their own forms", "[haskell][syntax]") {
  CHECK(blame("f (n + 1) = n") == "1:4 n + 1");
  CHECK(blame("f (g x) = x") == "1:4 g x");
  CHECK(blame("f (-x) = x") == "1:4 -x");
  CHECK(blame("f = do { [1 ..] <- a; b }") == "1:10 [1 ..]");
  CHECK(blame("f = do { g x@y; b }") == "1:12 x@y");
  CHECK(blame("f = g x@y (\\z@_ -> z)") == "1:7 x@y");
  CHECK(blame("f = do { x@(_ : -1 : _) <- a; b }") == "no error");
}

TEST_CASE_METHOD(Syntax, "Haskell types and contexts", "[haskell][syntax]") {
  CHECK(type("(a -> b) -> [a] -> (T a, ())") == "(-> (paren (-> a b)) (list a) (tuple (T a) ()))");
  CHECK(type("(Eq a, Show (f a)) => (->) a ((,) a)") ==
        "(=> (Eq a) (Show (paren (f a))) (-> a (paren ((,) a))))");
  CHECK(type("forall a b. () => a") == "(forall a b) a");
  CHECK(blame("f :: a -> Eq a => a") == "1:16 =>");

  const string equality = "f :: (a ~ [b], Eq b) => a";
  CHECK(blame(equality) == "1:9 ~");
  CHECK(show(module(equality, Dialect::interface).value_or(Module()).values.signatures[0].type) ==
        "(=> (~ a (list b)) (Eq b) a)");
}

TEST_CASE_METHOD(Syntax, "Haskell type declarations", "[haskell][syntax]") {
  const Module parsed =
      module(
          "data Eq a => T a = A | B !a [a] | Maybe a :+ !a | R { x, y :: a } deriving (Eq, M.Ord)\n"
          "class Eq a => C a where { m :: a; m = m }\n"
          "instance C a => C [a]\n"
          "infixr 5 :+, `B`")
          .value_or(Module());
  REQUIRE(parsed.data.size() == 1);
  CHECK(show(parsed.data[0].context) == "(Eq a)");
  CHECK(show(parsed.data[0].constructors) == "(A) (B !a (list a)) (:+ (Maybe a) !a) (R x:a y:a)");
  CHECK(show(parsed.data[0].deriving) == "Eq M/Ord");
  CHECK(show(parsed.classes[0].body) == "{(m [= m])}");
  CHECK(show(parsed.instances[0].head) == "(C (list a))");
  CHECK(place(parsed.values.fixities[1].name.span) == "4:14 `B`");
  CHECK(parsed.values.fixities[1].fixity.precedence == 5);
}

TEST_CASE_METHOD(Syntax, "Exports and imports", "[haskell][syntax]") {
  const Module parsed = module(
                            "module A.B (f, (M.+), T(..), U(V, w), module C.D,) where\n"
                            "import qualified C.D as E hiding (g)")
                            .value_or(Module());
  CHECK(show(parsed.name) == "A.B");
  CHECK(show(parsed.exports.value_or(List<Item>())) ==
        "(value f) (value M/+) (all T) (type U V w) (module C.D)");
  REQUIRE(parsed.imports.size() == 1);
  CHECK(parsed.imports[0].is_qualified);
  CHECK(parsed.imports[0].is_hiding);
  CHECK(names[parsed.imports[0].alias] == "E");
}

TEST_CASE_METHOD(Syntax, "Malformed declarations are syntax errors", "[haskell][syntax]") {
  CHECK(blame("M.f x = 1") == "1:1 M.f");
  CHECK(blame("f = 1\nimport M") == "2:1 import");
  CHECK(blame("infixl 10 +") == "1:8 10");
  CHECK(blame("newtype N = N a b") == "1:13 N a b");
  CHECK(blame("data T Int = T") == "1:8 Int");
  CHECK(blame("f = case x of {}") == "1:5 case x of {}");
  CHECK(blame("f = do x <- a") == "1:8 x <- a");
  CHECK(blame("f = (" + repeat(",", 61) + ")") == "no error");
  CHECK(values("f = (" + repeat(",", 62) + ")") ==
        "syntax-error: this tuple has 63 components, but the most is 62");
}

TEST_CASE_METHOD(Syntax, "Pragmas choose extensions", "[haskell][syntax]") {
  CHECK(blame("{-# language Haskell2010, LambdaCase #-}\nf = \\case _ -> 1") == "no error");
  CHECK(blame("{-# OPTIONS_GHC -Wall -XTupleSections #-}\nf = (1,)") == "no error");
  CHECK(values("{-# LANGUAGE GADTs #-}") == "unsupported: the extension GADTs is not supported");
  CHECK(values("foreign import ccall sin :: T") ==
        "unsupported: the foreign function interface is not supported");
  CHECK(hints("{-# LANGUAGE LamdaCase #-}", "`LambdaCase`"));
  CHECK(hints("f = \\case _ -> 1", "{-# LANGUAGE LambdaCase #-}"));
  CHECK(hints("f = (1,)", "{-# LANGUAGE TupleSections #-}"));
  CHECK(hints("f !x = 1", "{-# LANGUAGE BangPatterns #-}"));
  CHECK(hints("f (x :: Int) = 1", "{-# LANGUAGE ScopedTypeVariables #-}"));
}

TEST_CASE_METHOD(Syntax, "Literate Haskell keeps its offsets", "[haskell][syntax]") {
  CHECK(values("Prosé\n\n> f = 1\n>   + 2\n\nMore", Dialect::literate) == "{(f [= (chain 1 + 2)])}");
  CHECK(values("Prose\n\\begin{code}\nf = 1\n\\end{code}\nMore", Dialect::literate) == "{(f [= 1])}");
  CHECK(values("Prose\n> f = 1", Dialect::literate) ==
        "syntax-error: in a literate file a blank line must separate code from prose");
}

TEST_CASE_METHOD(Syntax, "Declarations can be parsed from a part of a file", "[haskell][syntax]") {
  const string text = "( f = 1\n  g = 2\n  h = )";
  const Span part{add(text), 2, static_cast<std::uint32_t>(text.find('h'))};
  CHECK(show(parse_declarations(context, part, Dialect::plain, {}).value_or(Module()).values) ==
        "{(f [= 1]) (g [= 2])}");
}

TEST_CASE_METHOD(Syntax, "An unfinished construct is reported at its last token", "[haskell][syntax]") {
  CHECK(values("f = (1 + 2\n\ng = 3") ==
        "syntax-error: expected `)` after `2`, but the definition ends here");
  CHECK(place(diagnostics.back().span) == "1:10 2");
  CHECK(place(diagnostics.back().related.at(0).span) == "1:5 (");
  CHECK(values("f = 1 +\n-- end\n") == "syntax-error: expected an expression after `+`, but nothing follows");
}

TEST_CASE_METHOD(Syntax, "Syntax errors hint at their likely cause", "[haskell][syntax]") {
  CHECK(hints("f x = if x then 1", "needs an `else`"));
  CHECK(hints("f x = if x = 1 then 2 else 3", "`==`"));
  CHECK(hints("f x = x 'div' 2", "backquotes"));
  CHECK(hints("f = “text”", "pasted"));
  CHECK(hints("f = \\x → x", "type `->`"));
  CHECK(hints("f = [False..]", "space before the `..`"));
  CHECK(hints("f = do\n  x = 1\n  g x", "`let`"));
  CHECK(hints("f = 1\n g = 2", "indented more"));
  CHECK(hints("f = do\n   a\n  b", "indented less"));
  CHECK(hints("f = do\n    x <- a\n\ty <- b\n    c", "tabs"));
  CHECK(hints("instance Eq T\n  a == b = True", "`where`"));
}

TEST_CASE_METHOD(Syntax, "Long sequences do not count as nesting", "[haskell][syntax]") {
  constexpr std::size_t length = 20 * limits::nesting;
  CHECK(module("f = [" + repeat("1, ", length) + "1]"));
  CHECK(module("f = " + repeat("1 + ", length) + "1"));
  CHECK(module("f = do\n" + repeat("  x <- a\n", length) + "  b"));
  CHECK(module("f = " + repeat("let x = 1 in ", length) + "x"));
  CHECK(module("f :: " + repeat("a -> ", length) + "a"));
}

TEST_CASE_METHOD(Syntax, "Nesting is accepted up to its limit", "[haskell][syntax]") {
  struct Shape {
    string start, open, middle, close, end;
  };
  const std::vector<Shape> shapes = {
      {"f = ", "(", "1", ")", ""},
      {"f ", "[", "x", "]", " = 1"},
      {"f :: ", "(", "a", ")", ""},
      {"f = ", "\\x -> ", "1", "", ""},
      {"f = ", "do ", "1", "", ""},
      {"f = ", "case x of _ | ", "x", " -> 1", ""},
      {"f = ", "let x = ", "1", " in x", ""},
      {"f = 1", " where f = 1", "", "", ""},
      {"f ", "x@", "x", "", " = 1"},
      {"f = r", " { a = 1 }", "", "", ""},
      {"f ", "| let g ", "= 1", " = 1", ""},
  };
  for (const Shape& shape : shapes) {
    const auto nested = [&](std::size_t depth) {
      return shape.start + repeat(shape.open, depth) + shape.middle + repeat(shape.close, depth) + shape.end;
    };
    INFO(nested(2));
    CHECK(blame(nested(limits::nesting)) == "no error");
    REQUIRE_FALSE(module(nested(100'000)));
    CHECK(diagnostics.back().code.stage == Stage::limit);
  }
}

}  // namespace
}  // namespace cairn::haskell
