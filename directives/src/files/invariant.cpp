// The language of sets of Heeren 2005, section 11.3.

#include <cctype>
#include <initializer_list>

#include "cairn/framework/document.hpp"
#include "files/file.hpp"

namespace cairn::directive {
namespace {

constexpr std::size_t most_sets = 200;

class InvariantParser {
 public:
  InvariantParser(const DirectiveFile& file, const Text& text)
      : file_(file), whole_(text), text_(text.value) {}

  void read(LawText& law) {
    law.kind = LawKind::invariant;
    if (read_membership(law)) return;
    const SetText left = sum();
    const bool is_within = take({"<=", "⊆"});
    const bool is_around = !is_within && take({">=", "⊇"});
    if (!is_within && !is_around && !take({"==", "="})) fail("`<=`, `=` or `>=`");
    const SetText right = last_set();
    if (!is_around) law.inclusions.emplace_back(left, right);
    if (!is_within) law.inclusions.emplace_back(right, left);
  }

 private:
  bool read_membership(LawText& law) {
    for (const std::string_view word : {" not in ", " notin ", "∉", " in ", "∈"}) {
      const std::size_t found = text_.find(word);
      if (found == std::string_view::npos) continue;
      const SetText element{SetForm::listed, {file_.part(whole_, 0, found)}, {}};
      next_ = found + word.size();
      const SetText set = last_set();
      law.kind = LawKind::membership;
      if (word == " in " || word == "∈") {
        law.inclusions.emplace_back(element, set);
      } else {
        law.inclusions.emplace_back(SetText{SetForm::meet, {}, {element, set}}, SetText());
      }
      return true;
    }
    return false;
  }

  [[noreturn]] void fail(const std::string& wanted) const {
    throw DocumentError(
        "expected " + wanted + " in this invariant", file_.locate(whole_, next_, 0),
        "write `Type in Set`, `Type not in Set`, or two sets with `<=`, `=` or `>=`; a set is a class, "
        "`{Type, Type}`, or two sets with `&`, `|` or `-`");
  }

  void skip_blanks() { next_ = std::min(text_.size(), text_.find_first_not_of(" \t\n", next_)); }

  bool take(std::initializer_list<std::string_view> spellings) {
    skip_blanks();
    for (const std::string_view spelling : spellings) {
      if (!text_.substr(next_).starts_with(spelling)) continue;
      next_ += spelling.size();
      return true;
    }
    return false;
  }

  SetText last_set() {
    SetText set = sum();
    skip_blanks();
    if (next_ < text_.size()) fail("`&`, `|`, `-` or the end");
    return set;
  }

  SetText sum() {
    SetText left = product();
    for (;;) {
      const bool is_join = take({"|", "∪"});
      if (!is_join && !take({"-", "−", "\\"})) return left;
      left = {is_join ? SetForm::join : SetForm::minus, {}, {left, product()}};
    }
  }

  SetText product() {
    SetText left = atom();
    while (take({"&", "∩"})) left = {SetForm::meet, {}, {left, atom()}};
    return left;
  }

  SetText atom() {
    if (++sets_ > most_sets) fail("at most " + std::to_string(most_sets) + " sets");
    if (take({"∅"})) return {};
    if (take({"{"})) return listed();
    if (take({"("})) {
      SetText inner = sum();
      if (!take({")"})) fail("`)`");
      return inner;
    }
    const std::size_t begin = next_;
    // Of the characters beyond ASCII, the mathematical operators start with this byte.
    const auto is_in_name = [](unsigned char c) {
      return std::isalnum(c) != 0 || c == '_' || c == '\'' || c == '.' || (c >= 0x80 && c != 0xE2);
    };
    while (next_ < text_.size() && is_in_name(static_cast<unsigned char>(text_[next_]))) ++next_;
    if (next_ == begin) fail("a class or `{`");
    return {SetForm::of_class, {file_.part(whole_, begin, next_)}, {}};
  }

  SetText listed() {
    SetText set;
    if (take({"}"})) return set;
    std::size_t begin = next_;
    for (int depth = 0; next_ < text_.size(); ++next_) {
      const char c = text_[next_];
      depth += c == '(' || c == '[' ? 1 : c == ')' || c == ']' ? -1 : 0;
      if (c != '}' && (c != ',' || depth > 0)) continue;
      set.texts.push_back(file_.part(whole_, begin, next_));
      begin = next_ + 1;
      if (take({"}"})) return set;
    }
    fail("`}`");
  }

  const DirectiveFile& file_;
  const Text& whole_;
  std::string_view text_;
  std::size_t next_ = 0;
  std::size_t sets_ = 0;
};

}  // namespace

void read_invariant(const DirectiveFile& file, const Text& text, LawText& law) {
  InvariantParser(file, text).read(law);
}

}  // namespace cairn::directive
