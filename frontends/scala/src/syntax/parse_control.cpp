#include "syntax/parser.hpp"

namespace cairn::scala {

const Node* Parser::library_call(std::string_view function, const Token& keyword, Nodes arguments) {
  Node* head = node(Kind::library, keyword.begin, {}, function);
  head->span = span_of(keyword);
  arguments.insert(arguments.begin(), head);
  return node(Kind::apply, keyword.begin, std::move(arguments));
}

const Node* Parser::unit(std::uint32_t begin) { return node(Kind::literal, begin, {}, "Unit"); }

const Node* Parser::condition() {
  expect("(");
  const Node* test = expression();
  expect(")");
  return test;
}

/// Null unless a keyword starts one.
const Node* Parser::control() {
  const Token& keyword = peek();
  if (sees("try")) return attempt();
  if (sees("for")) return comprehension();
  if (accept("throw")) return library_call("throw", keyword, {expression()});
  if (accept("return")) {
    const bool has_value =
        !sees_line() && !sees("}") && !sees(";") && !sees(")") && !sees("else") && !sees("case");
    return node(Kind::leave, keyword.begin, {has_value ? expression() : unit(keyword.begin)});
  }
  if (accept("do")) {
    const Node* body = expression();
    accept_separators();
    expect("while");
    return library_call("while", keyword, {condition(), body});
  }
  if (!accept("if") && !accept("while")) return nullptr;
  const Node* test = condition();
  skip_lines();
  const Node* body = expression();
  if (keyword.text == "while") return library_call("while", keyword, {test, body});
  if (sees("else", 1)) accept(";");
  return node(Kind::branch, keyword.begin, {test, body, accept("else") ? expression() : nullptr});
}

const Node* Parser::attempt() {
  const Token& keyword = tokens_[at_++];
  Nodes parts{expression()};
  if (accept("catch")) {
    expect("{");
    for (const Node* clause : clauses()) parts.push_back(clause);
    expect("}");
  }
  const Node* whole = node(Kind::attempt, keyword.begin, std::move(parts));
  return accept("finally") ? library_call("finally", keyword, {whole, expression()}) : whole;
}

/// Becomes calls of `withFilter`, `flatMap`, `map` and `foreach`.
const Node* Parser::comprehension() {
  struct Generator {
    const Node* pattern;
    const Node* source;
    const Token* arrow;
    /// The definitions that follow it. A guard among them only has to be a condition.
    Nodes statements;
  };
  const std::uint32_t begin = tokens_[at_++].begin;
  const auto call = [&](const Generator& generator, std::string_view method, const Node* body) {
    const Node& matched = *generator.pattern;
    const Node* function = node(Kind::cases, begin, {node(Kind::clause, begin, {&matched, body, nullptr})});
    Node* member = named(Kind::select, begin, *generator.arrow, {generator.source});
    member->text = method;
    member->span = member->name_span;
    return node(Kind::apply, begin, {member, function});
  };
  const std::string_view closer = accept("{") ? "}" : (expect("("), ")");
  std::vector<Generator> generators;
  do {
    if (!generators.empty() && accept("if")) {
      Generator& last = generators.back();
      const Node* guard = infix_expression();
      if (last.statements.empty()) {
        last.source = call(last, "withFilter", guard);
      } else {
        last.statements.push_back(
            node(Kind::branch, guard->span.begin, {guard, unit(guard->span.begin), nullptr}));
      }
      continue;
    }
    const Node* matched = typed_pattern();
    const Token& arrow = peek();
    if (!generators.empty() && accept("=")) {
      generators.back().statements.push_back(
          node(Kind::value, matched->span.begin, {matched, nullptr, expression()}));
    } else {
      expect("<-");
      generators.push_back({matched, expression(), &arrow, {}});
    }
  } while ((accept_separators() || sees("if")) && !sees(closer));
  expect(closer);
  skip_lines();
  const bool yields = accept("yield");
  const Node* body = expression();
  for (auto generator = generators.rbegin(); generator != generators.rend(); ++generator) {
    generator->statements.push_back(body);
    if (generator->statements.size() > 1)
      body = node(Kind::block, generator->statements[0]->span.begin, generator->statements);
    body = call(*generator, !yields ? "foreach" : generator == generators.rbegin() ? "map" : "flatMap", body);
  }
  return body;
}

}  // namespace cairn::scala
