#include "syntax/lexer.hpp"

#include <algorithm>
#include <cctype>

#include "cairn/framework/text.hpp"

namespace cairn::scala {
namespace {

/// Whether `word` is one of the words of `list`, which has a blank on both sides of each.
bool is_in(std::string_view list, std::string_view word) {
  for (std::size_t at = list.find(word); at != std::string_view::npos; at = list.find(word, at + 1)) {
    if (list[at - 1] == ' ' && list[at + word.size()] == ' ') return true;
  }
  return false;
}

constexpr std::string_view reserved_words =
    " abstract case catch class def do else extends final finally for forSome if implicit import lazy macro "
    "match new "
    "object override package private protected return sealed super this throw trait try type val var while "
    "with yield "
    "_ : = => <- <: <% >: # @ ";
constexpr std::string_view enders = " this return type _ ) ] } ";
constexpr std::string_view continuers =
    " catch else extends finally forSome match with yield , . ; : = => <- <: <% >: # [ ) ] } ";

bool is_symbol(char32_t c) {
  return (c < 0x80 && c != 0 &&
          std::string_view("!#%&*+-/:<=>?@\\^|~").find(static_cast<char>(c)) != std::string_view::npos) ||
         c == U'×' || c == U'÷' || c == U'¬' || c == U'±' || (c >= 0x2190 && c < 0x2C00);
}
bool is_letter(char32_t c) {
  if (c < 0x80) return std::isalpha(static_cast<int>(c)) != 0 || c == '_' || c == '$';
  return c >= 0xAA && !is_symbol(c) && (c < 0x2000 || c >= 0x2070) && c != 0x3000 && c != 0xFEFF;
}
bool is_digit(char32_t c) { return c >= '0' && c <= '9'; }

class Lexer {
 public:
  Lexer(std::string_view text, FileId file) : text_(text), file_(file) {}

  std::vector<Token> run() {
    if (text_.starts_with("#!")) at_ = std::min(text_.find('\n'), text_.size());
    for (skip_blanks(); at_ < text_.size(); skip_blanks()) next();
    for (const Region& region : regions_) {
      if (region.closer != '>')
        fail(tokens_[region.opener].begin, tokens_[region.opener].end, "this is never closed");
    }
    const std::size_t end = tokens_.empty() ? 0 : tokens_.back().end;
    tokens_.push_back({Token::Kind::end, "", narrow(end), narrow(end)});
    return std::move(tokens_);
  }

 private:
  /// What has been opened: a bracket, a `case` until its arrow (`>`), or a block in a string.
  struct Region {
    char closer;
    std::size_t opener;
    /// For a block in a string: the quotes that end the string.
    std::string_view quotes = {};
  };

  static std::uint32_t narrow(std::size_t offset) { return static_cast<std::uint32_t>(offset); }
  bool sees(std::string_view piece) const { return text_.substr(at_).starts_with(piece); }
  char32_t peek(std::size_t ahead = 0) const {
    std::size_t offset = at_ + ahead;
    return offset < text_.size() ? next_code_point(text_, offset) : 0;
  }
  template <typename Holds>
  void skip_while(const Holds& holds) {
    while (at_ < text_.size() && holds(peek())) next_code_point(text_, at_);
  }
  [[noreturn]] void fail(std::size_t begin, std::size_t end, std::string message,
                         Code code = codes::syntax_error) const {
    throw Failure{{code, {file_, narrow(begin), narrow(std::min(end, text_.size()))}, std::move(message)}};
  }

  void skip_blanks() {
    for (bool is_blank_line = false; at_ < text_.size();) {
      if (sees("//") || sees("/*")) {
        skip_comment();
        is_blank_line = false;
      } else if (std::string_view(" \t\f\n").find(text_[at_]) == std::string_view::npos) {
        return;
      } else if (text_[at_++] == '\n') {
        line_ends_ = is_blank_line ? 2 : std::max(line_ends_, 1);
        is_blank_line = true;
      }
    }
  }

  void skip_comment() {
    const std::size_t start = at_;
    if (sees("//")) return skip_while([](char32_t c) { return c != '\n'; });
    for (std::size_t depth = 0; depth > 0 || at_ == start;) {
      if (at_ >= text_.size()) fail(start, start + 2, "this comment is never closed");
      if (text_[at_] == '\n') line_ends_ = std::max(line_ends_, 1);
      const bool is_bracket = sees("/*") || sees("*/");
      if (is_bracket) depth = sees("/*") ? depth + 1 : depth - 1;
      at_ += is_bracket ? 2 : 1;
    }
  }

  void add(Token::Kind kind, std::string_view text, std::size_t begin) {
    const bool are_lines_seen = regions_.empty() || regions_.back().closer == '}';
    if (line_ends_ > 0 && are_lines_seen && !tokens_.empty() &&
        !(kind == Token::Kind::reserved && is_in(continuers, text))) {
      const Token last = tokens_.back();
      if (last.kind != Token::Kind::reserved || is_in(enders, last.text))
        tokens_.push_back(
            {line_ends_ > 1 ? Token::Kind::paragraph : Token::Kind::line, "", last.end, last.end});
    }
    line_ends_ = 0;
    tokens_.push_back({kind, text, narrow(begin), narrow(at_)});
  }

  void next() {
    const std::size_t begin = at_;
    const char32_t c = peek();
    if (is_digit(c) || (c == '.' && is_digit(peek(1)))) return number();
    if (is_letter(c) || is_symbol(c)) return word();
    if (c == '"') return string(false);
    if (c == '\'') return character();
    next_code_point(text_, at_);
    if (c == '`') {
      skip_while([](char32_t inner) { return inner != '`' && inner != '\n'; });
      if (peek() != '`' || at_ == begin + 1) fail(begin, at_, "this name lacks its closing backquote");
      return ++at_, add(Token::Kind::name, text_.substr(begin + 1, at_ - begin - 2), begin);
    }
    if (c < 0x80 && std::string_view("()[]{},.;").find(static_cast<char>(c)) != std::string_view::npos)
      return punctuation(begin);
    if (c == 0xA0 || c == 0x202F)
      fail(begin, at_, "this is a non-breaking space, which Scala does not read: type a plain one");
    if (c >= 0x2010 && c <= 0x2015) fail(begin, at_, "this is a typographic dash: type a plain `-`");
    fail(begin, at_,
         c >= 0x2018 && c <= 0x201F
             ? "this is a typographic quote, as pasted from slides: type a straight one"
             : "this character has no meaning in Scala");
  }

  void punctuation(std::size_t begin) {
    const char c = text_[begin];
    add(Token::Kind::reserved, text_.substr(begin, 1), begin);
    if (const std::size_t kind = std::string_view("([{").find(c); kind != std::string_view::npos)
      return regions_.push_back({")]}"[kind], tokens_.size() - 1});
    if (std::string_view(")]}").find(c) == std::string_view::npos) return;
    while (!regions_.empty() && regions_.back().closer == '>') regions_.pop_back();
    if (regions_.empty()) fail(begin, at_, "this closes nothing");
    const Region region = regions_.back();
    if (region.closer != c) {
      const Token& opener = tokens_[region.opener];
      Failure failure{{codes::syntax_error,
                       {file_, narrow(begin), narrow(at_)},
                       std::string("a `") + region.closer + "` must come before this"}};
      failure.diagnostic.related.push_back({{file_, opener.begin, opener.end}, "this is still open", ""});
      throw Failure(failure);
    }
    tokens_[region.opener].partner = narrow(tokens_.size() - 1);
    regions_.pop_back();
    if (!region.quotes.empty()) string_body(region.quotes, true, begin);
  }

  void skip_symbols() {
    while (is_symbol(peek()) && !sees("//") && !sees("/*")) next_code_point(text_, at_);
  }

  void word() {
    const std::size_t begin = at_;
    const bool is_alphanumeric = is_letter(peek());
    skip_while([&](char32_t c) { return is_alphanumeric && (is_letter(c) || is_digit(c)); });
    if (!is_alphanumeric || (text_[at_ - 1] == '_' && at_ > begin + 1)) skip_symbols();
    std::string_view text = text_.substr(begin, at_ - begin);
    if (text == "⇒") text = "=>";
    if (text == "←") text = "<-";
    if (text == "true" || text == "false") return add(Token::Kind::literal, "Boolean", begin);
    if (text == "null") return add(Token::Kind::literal, "Null", begin);
    if (!is_in(reserved_words, text)) {
      const bool is_interpolator = is_alphanumeric && peek() == '"';
      add(is_interpolator ? Token::Kind::string_start : Token::Kind::name, text, begin);
      return is_interpolator ? string(true) : void();
    }
    const bool is_in_case = !regions_.empty() && regions_.back().closer == '>';
    if (is_in_case && (text == "=>" || text == "class" || text == "object")) regions_.pop_back();
    add(Token::Kind::reserved, text, begin);
    if (text == "case") regions_.push_back({'>', tokens_.size() - 1});
  }

  void number() {
    const std::size_t begin = at_;
    bool is_fraction = false;
    if (sees("0x") || sees("0X")) {
      at_ += 2;
      skip_while([](char32_t c) { return c < 0x80 && std::isxdigit(static_cast<int>(c)) != 0; });
    } else {
      skip_while(is_digit);
      if (peek() == '.' && is_digit(peek(1))) ++at_, is_fraction = true;
      skip_while(is_digit);
      const std::size_t sign = peek(1) == '+' || peek(1) == '-' ? 1 : 0;
      if ((peek() == 'e' || peek() == 'E') && is_digit(peek(1 + sign))) at_ += 1 + sign, is_fraction = true;
      skip_while(is_digit);
    }
    const char32_t suffix = peek() | 0x20U;
    const bool has_suffix = suffix == 'f' || suffix == 'd' || (suffix == 'l' && !is_fraction);
    if (has_suffix) ++at_;
    add(Token::Kind::literal,
        !has_suffix     ? (is_fraction ? "Double" : "Int")
        : suffix == 'f' ? "Float"
        : suffix == 'd' ? "Double"
                        : "Long",
        begin);
  }

  void skip_escape() {
    const std::size_t begin = at_++;
    const char32_t c = peek();
    if (c >= 0x80 ||
        std::string_view("btnfr\"'\\u01234567").find(static_cast<char>(c)) == std::string_view::npos)
      fail(begin, at_, "this is no escape: a backslash is written `\\\\`");
    ++at_;
    for (int digit = 0; digit < (c == 'u'      ? 4
                                 : is_digit(c) ? 2
                                               : 0) &&
                        peek() < 0x80 && std::isxdigit(static_cast<int>(peek())) != 0;
         ++digit)
      ++at_;
  }

  void character() {
    const std::size_t begin = at_++;
    const bool may_be_symbol = is_letter(peek());
    if (peek() == '\\') {
      skip_escape();
    } else if (at_ < text_.size()) {
      next_code_point(text_, at_);
    }
    if (peek() == '\'') return ++at_, add(Token::Kind::literal, "Char", begin);
    skip_while([](char32_t c) { return is_letter(c) || is_digit(c); });
    if (may_be_symbol && peek() != '\'')
      fail(begin, at_, "symbol literals are not supported", codes::unsupported);
    fail(begin, at_, "single quotes hold exactly one character; a string has double quotes");
  }

  void string(bool is_interpolated) {
    const std::size_t begin = at_;
    const std::string_view quotes = sees(R"(""")") ? R"(""")" : "\"";
    at_ += quotes.size();
    string_body(quotes, is_interpolated, begin);
  }

  /// Up to its end, or to the start of a block in it.
  void string_body(std::string_view quotes, bool is_interpolated, std::size_t begin) {
    while (!sees(quotes)) {
      if (at_ >= text_.size() || (text_[at_] == '\n' && quotes.size() == 1))
        fail(begin, at_, "this string is never closed");
      if (text_[at_] == '\\' && quotes.size() == 1 && !is_interpolated) {
        skip_escape();
      } else if (text_[at_++] != '$' || !is_interpolated) {
        continue;
      } else if (peek() == '{') {
        punctuation(at_++);
        regions_.back().quotes = quotes;
        return;
      } else if (peek() == '$') {
        ++at_;
      } else {
        const std::size_t start = at_;
        if (!is_letter(peek()))
          fail(start - 1, start, "a name or a block must follow this; the sign itself is written `$$`");
        skip_while([](char32_t c) { return c != '$' && (is_letter(c) || is_digit(c)); });
        const std::string_view name = text_.substr(start, at_ - start);
        add(name == "this" ? Token::Kind::reserved : Token::Kind::name, name, start);
      }
    }
    for (at_ += quotes.size(); quotes.size() > 1 && peek() == '"';) ++at_;
    add(is_interpolated ? Token::Kind::string_end : Token::Kind::literal, "String",
        is_interpolated ? at_ - 1 : begin);
  }

  std::string_view text_;
  FileId file_;
  std::size_t at_ = 0;
  /// Since the last token: none, some, or a blank line.
  int line_ends_ = 0;
  std::vector<Token> tokens_;
  std::vector<Region> regions_;
};

}  // namespace

std::vector<Token> tokenise(std::string_view text, FileId file) { return Lexer(text, file).run(); }

bool is_operator(std::string_view name) {
  std::size_t offset = 0;
  return !name.empty() && is_symbol(next_code_point(name, offset));
}

}  // namespace cairn::scala
