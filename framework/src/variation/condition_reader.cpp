#include <fmt/core.h>

#include <algorithm>
#include <array>
#include <cctype>
#include <cstdlib>

#include "cairn/framework/limits.hpp"
#include "cairn/framework/variation.hpp"

namespace cairn {
namespace {

using Words = std::span<const std::string>;

bool is_in_name(char c) {
  return std::isalnum(static_cast<unsigned char>(c)) != 0 || c == '_' || (c & 0x80) != 0;
}
bool is_number(const std::string& word) { return std::isdigit(static_cast<unsigned char>(word[0])) != 0; }
bool is_name(const std::string& word) { return is_in_name(word[0]) && !is_number(word); }

std::vector<std::string> words_of(std::string_view text) {
  constexpr std::array<std::string_view, 8> pairs{"&&", "||", "==", "!=", "<=", ">=", "<<", ">>"};
  std::vector<std::string> words;
  for (std::size_t at = text.find_first_not_of(" \t\n"); at < text.size();
       at = text.find_first_not_of(" \t\n", at)) {
    std::size_t end = at + (std::ranges::count(pairs, text.substr(at, 2)) > 0 ? 2 : 1);
    while (is_in_name(text[at]) && end < text.size() && is_in_name(text[end])) ++end;
    if (end == at + 1 && !is_in_name(text[at]) &&
        std::string_view("()!,<>+-*/%&|^~?:").find(text[at]) == std::string_view::npos)
      throw ConditionError(fmt::format("a condition cannot hold `{}`", text[at]));
    words.emplace_back(text.substr(at, end - at));
    at = end;
  }
  return words;
}

/// The same for texts that differ only in blanks.
std::string spelling(Words words) {
  std::string text;
  for (const std::string& word : words)
    text += is_in_name(word[0]) || word == "(" || word == ")" || word == "," || word == "!"
                ? word
                : " " + word + " ";
  return text;
}

class Reader {
 public:
  Reader(Conditions& conditions, const Macros& macros) : conditions_(conditions), macros_(macros) {}

  Condition read(Words words, std::size_t depth) {
    if (words.empty()) throw ConditionError("a condition, or a part of one, is missing");
    if (depth > limits::nesting) throw ConditionError("this condition is nested too deeply");
    if (split(words, "?").size() > 1) return named(spelling(words)).is_true;
    for (const std::string_view joiner : {"||", "&&"}) {
      const std::vector<Words> parts = split(words, joiner);
      if (parts.size() == 1) continue;
      Condition whole = joiner == "||" ? never : always;
      for (const Words part : parts)
        whole = joiner == "||" ? conditions_.either(whole, read(part, depth + 1))
                               : conditions_.both(whole, read(part, depth + 1));
      return whole;
    }
    if (words[0] == "!" && operand_length(words) == words.size()) return ~read(words.subspan(1), depth + 1);
    if (words[0] == "(" && operand_length(words) == words.size())
      return read(words.subspan(1, words.size() - 2), depth + 1);
    if (words[0] == "defined" && operand_length(words) == words.size())
      return named(words[words.size() / 2]).is_defined;
    check_operators(words);
    if (const std::optional<long long> known = value_of(words)) return *known != 0 ? always : never;
    return named(spelling(words)).is_true;
  }

 private:
  Macro named(const std::string& name) {
    if (const std::optional<Macro> known = macros_ ? macros_(name) : std::nullopt) return *known;
    const Condition dimension = conditions_.dimension(name);
    return {dimension, dimension, std::nullopt};
  }

  static std::vector<Words> split(Words words, std::string_view joiner) {
    std::vector<Words> parts;
    std::size_t start = 0;
    int depth = 0;
    for (std::size_t at = 0; at < words.size() && depth >= 0; ++at) {
      depth += int{words[at] == "("} - int{words[at] == ")"};
      if (depth != 0 || words[at] != joiner) continue;
      parts.push_back(words.subspan(start, at - start));
      start = at + 1;
    }
    if (depth != 0) throw ConditionError("the parentheses of this condition do not match");
    parts.push_back(words.subspan(start));
    return parts;
  }

  /// How many words the first operand has, with the signs before it.
  static std::size_t operand_length(Words words) {
    std::size_t at = 0;
    while (at < words.size() &&
           (words[at] == "!" || words[at] == "-" || words[at] == "~" || words[at] == "+"))
      ++at;
    if (at == words.size() || (words[at] != "(" && !is_in_name(words[at][0])))
      throw ConditionError("an operand is missing in this condition");
    if (words[at] == "defined") {
      const bool is_enclosed = at + 3 < words.size() && words[at + 1] == "(" && words[at + 3] == ")";
      if (at + 1 == words.size() || !is_name(words[at + (is_enclosed ? 2 : 1)]))
        throw ConditionError("`defined` needs a name");
      return at + (is_enclosed ? 4 : 2);
    }
    if (words[at] != "(" && (++at == words.size() || words[at] != "(")) return at;
    for (int depth = 0; (depth += int{words[at] == "("} - int{words[at] == ")"}) > 0;) ++at;
    return at + 1;
  }

  static void check_operators(Words words) {
    for (std::size_t length = operand_length(words); length < words.size(); length = operand_length(words)) {
      if (is_in_name(words[length][0]) || words[length] == "(" || words[length] == "!")
        throw ConditionError(fmt::format("an operator is missing before `{}`", words[length]));
      words = words.subspan(length + 1);
    }
  }

  /// Of a number, a name with a value, or a comparison of two such.
  std::optional<long long> value_of(Words words) const {
    if (words.size() == 1 && is_number(words[0])) return std::strtoll(words[0].c_str(), nullptr, 0);
    if (words.size() == 1) return macros_ ? macros_(words[0]).value_or(Macro()).value : std::nullopt;
    const std::optional<long long> left = words.size() == 3 ? value_of(words.first(1)) : std::nullopt;
    const std::optional<long long> right = left ? value_of(words.last(1)) : std::nullopt;
    const std::string& sign = words[1];
    if (!left || !right || sign.find_first_not_of("<=>!") != std::string::npos || sign == "<<" ||
        sign == ">>")
      return std::nullopt;
    return sign == "!=" ? *left != *right
                        : sign.find(*left < *right   ? '<'
                                    : *left > *right ? '>'
                                                     : '=') != std::string::npos;
  }

  Conditions& conditions_;
  const Macros& macros_;
};

}  // namespace

Condition read_condition(std::string_view text, Conditions& conditions, const Macros& macros) {
  return Reader(conditions, macros).read(words_of(text), 0);
}

Macros fixed_macros(const Configurations& options) {
  return [&options](const std::string& name) -> std::optional<Macro> {
    const auto found = options.macros.find(name);
    if (found == options.macros.end()) return std::nullopt;
    const std::string text = found->second.value_or("0");
    const long long value = std::strtoll(text.c_str(), nullptr, 0);
    return Macro{found->second ? always : never, value != 0 ? always : never, value};
  };
}

Condition read_assumptions(const Configurations& options, Conditions& conditions) {
  Condition all = always;
  for (const std::string& text : options.assumptions)
    all = conditions.both(all, read_condition(text, conditions, fixed_macros(options)));
  return all;
}

}  // namespace cairn
