#include "variational/choices.hpp"

#include <cctype>
#include <map>

namespace cairn::test {

std::vector<Decision> all_decisions(const std::vector<std::string>& dimensions) {
  std::vector<Decision> all(std::size_t{1} << dimensions.size());
  for (std::size_t bits = 0; bits < all.size(); ++bits) {
    for (std::size_t i = 0; i < dimensions.size(); ++i) all[bits][dimensions[i]] = (bits >> i & 1U) != 0;
  }
  return all;
}

std::string selected(std::string_view text, const Decision& decision, std::string_view brackets) {
  const std::size_t open = text.rfind('<');
  if (open == std::string_view::npos) return std::string(text);
  std::size_t comma = 0;
  std::size_t close = open + 1;
  for (int depth = 0; text[close] != '>' || text[close - 1] == '-' || text[close - 1] == '='; ++close) {
    depth += int{text[close] == '(' || text[close] == '['} - int{text[close] == ')' || text[close] == ']'};
    if (depth == 0 && text[close] == ',') comma = close;
  }
  const std::string_view chosen = decision.at(std::string(1, text[open - 1]))
                                      ? text.substr(open + 1, comma - open - 1)
                                      : text.substr(comma + 2, close - comma - 2);
  std::string rest(text.substr(0, open - 1));
  rest.append(brackets.substr(0, 1))
      .append(chosen)
      .append(brackets.substr(brackets.size() / 2))
      .append(text.substr(close + 1));
  return selected(rest, decision, brackets);
}

std::string with_plain_names(std::string_view text) {
  std::map<std::string_view, char> names;
  std::string out;
  for (std::size_t at = 0; at < text.size();) {
    std::size_t end = at + 1;
    while (std::isalpha(static_cast<unsigned char>(text[at])) != 0 && end < text.size() &&
           std::isalnum(static_cast<unsigned char>(text[end])) != 0)
      ++end;
    const std::string_view word = text.substr(at, end - at);
    const bool is_variable = std::islower(static_cast<unsigned char>(word[0])) != 0;
    out += is_variable
               ? std::string(1, names.try_emplace(word, static_cast<char>('a' + names.size())).first->second)
               : std::string(word);
    at = end;
  }
  return out;
}

}  // namespace cairn::test
