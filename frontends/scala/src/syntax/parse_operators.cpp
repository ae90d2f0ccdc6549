#include <algorithm>
#include <array>

#include "syntax/parser.hpp"

namespace cairn::scala {
namespace {

bool is_assignment(std::string_view name) {
  return is_operator(name) && name.ends_with('=') && !name.starts_with('=') && name != "<=" && name != ">=" &&
         name != "!=";
}

std::size_t precedence(std::string_view name) {
  constexpr std::array<std::string_view, 8> levels{"|", "^", "&", "=!", "<>", ":", "+-", "*/%"};
  if (!is_operator(name) || is_assignment(name)) return is_operator(name) ? 0 : 1;
  const auto has_it = [&](std::string_view level) { return level.find(name[0]) != std::string_view::npos; };
  return 2 + static_cast<std::size_t>(std::ranges::find_if(levels, has_it) - levels.begin());
}

}  // namespace

/// `combine` gets the left operand, the operator and the right one, which is null for a postfix operator.
template <typename Operand, typename Combine>
const Node* Parser::operators(const Operand& operand, const Combine& combine, bool is_pattern) {
  struct Waiting {
    const Node* left;
    std::uint32_t begin;
    const Token* sign;
  };
  std::vector<Waiting> waiting;
  std::uint32_t begin = here();
  const Node* right = operand();
  const auto reduce = [&](const auto& binds_tighter) {
    for (; !waiting.empty() && binds_tighter(waiting.back().sign->text); waiting.pop_back()) {
      begin = waiting.back().begin;
      right = combine(begin, waiting.back().left, *waiting.back().sign, right);
    }
  };
  const auto always = [](std::string_view /*sign*/) { return true; };
  while (sees_name() && !(is_pattern && sees_name("|"))) {
    const Token& sign = peek();
    const std::size_t ahead = peek(1).kind == Token::Kind::line ? 2 : 1;
    if (!is_pattern && !starts_expression(ahead)) {
      reduce(always);
      return ++at_, combine(begin, right, sign, nullptr);
    }
    reduce([&](std::string_view earlier) {
      if (precedence(earlier) != precedence(sign.text)) return precedence(earlier) > precedence(sign.text);
      if (earlier.ends_with(':') != sign.text.ends_with(':'))
        throw Failure{{codes::operator_conflict, span_of(sign),
                       "operators that group to the left and to the right need parentheses between them"}};
      return !sign.text.ends_with(':');
    });
    at_ += ahead;
    waiting.push_back({right, begin, &sign});
    begin = here();
    right = operand();
  }
  reduce(always);
  return right;
}

bool Parser::starts_expression(std::size_t ahead) const {
  constexpr std::array<std::string_view, 6> openers{"(", "{", "_", "new", "this", "super"};
  const Token& token = peek(ahead);
  if (token.kind == Token::Kind::reserved) return std::ranges::count(openers, token.text) > 0;
  return token.kind == Token::Kind::name || token.kind == Token::Kind::literal ||
         token.kind == Token::Kind::string_start;
}

const Node* Parser::infix_expression() {
  const auto combine = [&](std::uint32_t begin, const Node* left, const Token& sign,
                           const Node* right) -> const Node* {
    if (right == nullptr) return named(Kind::select, begin, sign, {left});
    if (is_assignment(sign.text)) return named(Kind::assign, begin, sign, {left, right});
    const bool is_reversed = sign.text.ends_with(':');
    Node* member = named(Kind::select, sign.begin, sign, {is_reversed ? right : left});
    member->span = member->name_span;
    // Between parentheses, the right operand is a list of arguments.
    Nodes parts = is_reversed ? Nodes{left} : right->kind == Kind::tuple ? right->parts : Nodes{right};
    parts.insert(parts.begin(), member);
    Node* call = node(Kind::apply, begin, std::move(parts));
    call->flags = is_reversed ? Node::right_first : 0U;
    return call;
  };
  return operators([&] { return prefix_expression(); }, combine, false);
}

const Node* Parser::infix_pattern() {
  const auto combine = [&](std::uint32_t begin, const Node* left, const Token& sign,
                           const Node* right) -> const Node* {
    Node* head = named(Kind::name, sign.begin, sign);
    head->span = head->name_span;
    return node(Kind::constructor, begin, {head, left, right});
  };
  return operators([&] { return simple_pattern(); }, combine, true);
}

const Node* Parser::prefix_expression() {
  constexpr std::array<std::string_view, 4> methods{"unary_-", "unary_+", "unary_!", "unary_~"};
  const Token& sign = peek();
  const auto* const method = std::ranges::find(
      methods, sign.text, [](std::string_view name) { return name.substr(name.size() - 1); });
  const bool is_negative_number = sign.text == "-" && peek(1).kind == Token::Kind::literal &&
                                  peek(1).text != "String" && peek(1).text != "Boolean";
  if (!sees_name() || method == methods.end() || !starts_expression(1) || is_negative_number)
    return simple_expression();
  ++at_;
  Node* call = named(Kind::select, sign.begin, sign, {simple_expression()});
  call->text = *method;
  return call;
}

}  // namespace cairn::scala
