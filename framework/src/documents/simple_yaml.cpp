#include "documents/simple_yaml.hpp"

#include <yaml-cpp/mark.h>

#include <algorithm>
#include <string>
#include <utility>

namespace cairn {
namespace {

constexpr std::size_t deepest = 32;
constexpr std::size_t longest_key = 100;

/// Each member that returns bool says whether the text was simple.
class SimpleReader {
 public:
  SimpleReader(std::string_view text, YAML::EventHandler& events) : text_(text), events_(events) {}

  bool documents() {
    for (find_content(); !is_at_end();) {
      events_.OnDocumentStart(mark());
      if (is_at_separator()) {
        next_ += 3;
        find_content();
      }
      if (is_at_end() || column() != 0 || !block(0)) return false;
      events_.OnDocumentEnd();
      if (!is_at_end() && !is_at_separator()) return false;
    }
    return true;
  }

 private:
  char at(std::size_t ahead = 0) const { return next_ + ahead < text_.size() ? text_[next_ + ahead] : '\n'; }
  bool is_one_of(std::string_view characters) const {
    return characters.find(at()) != std::string_view::npos;
  }
  bool is_at_end() const { return next_ >= text_.size(); }
  bool is_at_separator() const { return column() == 0 && text_.substr(next_).starts_with("---\n"); }
  bool is_at_dash() const { return at() == '-' && at(1) == ' '; }
  /// Whether a line's content starts here, in this column.
  bool continues(std::size_t own) const { return !is_at_end() && !is_at_separator() && column() == own; }
  bool is_outdented(std::size_t own) const { return is_at_end() || column() <= own; }
  std::size_t column() const { return next_ - line_; }
  YAML::Mark mark() const {
    YAML::Mark here;
    here.pos = static_cast<int>(next_);
    return here;
  }

  void skip_spaces() {
    while (at() == ' ') ++next_;
  }
  bool is_at_line_end() const {
    return at() == '\n' || (at() == '#' && (column() == 0 || text_[next_ - 1] == ' '));
  }
  void find_content() {
    for (skip_spaces(); !is_at_end() && is_at_line_end(); skip_spaces())
      line_ = next_ = std::min(text_.find('\n', next_), text_.size() - 1) + 1;
  }

  bool scalar(const YAML::Mark& start, std::string_view value, bool is_plain) {
    if (is_plain && (value == "~" || value == "null" || value == "Null" || value == "NULL")) return false;
    events_.OnScalar(start, "", YAML::NullAnchor, std::string(value));
    return true;
  }

  std::size_t key_length() const {
    const auto is_letter = [](char c) { return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z'); };
    std::size_t length = 0;
    while (is_letter(at(length)) ||
           (length > 0 && ((at(length) >= '0' && at(length) <= '9') || at(length) == '-')))
      ++length;
    return length < longest_key && at(length) == ':' && (at(length + 1) == ' ' || at(length + 1) == '\n')
               ? length
               : 0;
  }

  bool key() {
    const std::size_t length = key_length();
    if (length == 0 || !scalar(mark(), text_.substr(next_, length), true)) return false;
    next_ += length + 1;
    skip_spaces();
    return true;
  }

  bool block(std::size_t depth) {
    return depth < deepest && (is_at_dash() ? list(depth + 1) : map(depth + 1));
  }

  bool list(std::size_t depth) {
    const std::size_t own = column();
    events_.OnSequenceStart(mark(), "", YAML::NullAnchor, YAML::EmitterStyle::Block);
    while (continues(own) && is_at_dash()) {
      ++next_;
      skip_spaces();
      if (!(is_at_dash() || key_length() > 0 ? block(depth) : value(own))) return false;
    }
    events_.OnSequenceEnd();
    return is_outdented(own);
  }

  bool map(std::size_t depth) {
    const std::size_t own = column();
    events_.OnMapStart(mark(), "", YAML::NullAnchor, YAML::EmitterStyle::Block);
    do {
      if (!key()) return false;
      if (!is_at_line_end()) {
        if (!value(own)) return false;
        continue;
      }
      find_content();
      const bool has_block = !is_outdented(own) || (continues(own) && is_at_dash());
      if (!has_block || !block(depth)) return false;
    } while (continues(own));
    events_.OnMapEnd();
    return is_outdented(own);
  }

  /// Moves on to the next line that has content, which must not continue the value.
  bool value(std::size_t parent) {
    if (!(at() == '|' ? literal(parent) : inline_value(false, 0))) return false;
    skip_spaces();
    if (!is_at_line_end()) return false;
    find_content();
    return is_outdented(parent);
  }

  bool inline_value(bool is_in_flow, std::size_t depth) {
    if (at() == '"' || at() == '\'') return quoted();
    if (at() == '[' || at() == '{') return depth < deepest && flow(depth + 1);
    if (is_one_of("-?:,]}#&*!|>%@`\n")) return false;
    const YAML::Mark start = mark();
    const std::size_t begin = next_;
    for (; at() != '\n' && !(at() == ' ' && at(1) == '#') && !(is_in_flow && is_one_of(",]}")); ++next_) {
      if (is_in_flow ? is_one_of(":?[{") : at() == ':' && (at(1) == ' ' || at(1) == '\n')) return false;
    }
    const std::string_view written = text_.substr(begin, next_ - begin);
    return scalar(start, written.substr(0, written.find_last_not_of(' ') + 1), true);
  }

  bool quoted() {
    const YAML::Mark start = mark();
    const char quote = at();
    std::string content;
    for (++next_; at() != quote || (quote == '\'' && at(1) == quote); ++next_) {
      const bool is_escape = at() == (quote == '"' ? '\\' : quote);
      if (is_escape) ++next_;
      if (at() == '\n' || (is_escape && quote == '"' && !is_one_of("\"\\n"))) return false;
      content += is_escape && at() == 'n' ? '\n' : at();
    }
    ++next_;
    return scalar(start, content, false);
  }

  bool flow(std::size_t depth) {
    const bool is_map = at() == '{';
    is_map ? events_.OnMapStart(mark(), "", YAML::NullAnchor, YAML::EmitterStyle::Flow)
           : events_.OnSequenceStart(mark(), "", YAML::NullAnchor, YAML::EmitterStyle::Flow);
    do {
      ++next_;
      skip_spaces();
      if ((is_map && !key()) || !inline_value(true, depth)) return false;
      skip_spaces();
    } while (at() == ',');
    if (at() != (is_map ? '}' : ']')) return false;
    ++next_;
    is_map ? events_.OnMapEnd() : events_.OnSequenceEnd();
    return true;
  }

  /// Stops at the end of its last line.
  bool literal(std::size_t parent) {
    const YAML::Mark start = mark();
    if (at(1) != '\n') return false;
    ++next_;
    std::string content;
    std::size_t indent = 0;
    for (std::size_t line = next_ + 1, empty_lines = 0; line < text_.size();) {
      const std::size_t end = text_.find('\n', line);
      const std::size_t spaces = text_.find_first_not_of(' ', line) - line;
      if (end == std::string_view::npos || (line + spaces == end && (spaces > 0 || indent == 0)))
        return false;
      if (indent == 0) indent = std::max(spaces, parent + 1);
      if (line == end) {
        ++empty_lines;
      } else if (spaces < indent) {
        break;
      } else {
        content.append(std::exchange(empty_lines, 0), '\n')
            .append(text_.substr(line + indent, end + 1 - line - indent));
        next_ = end;
      }
      line = end + 1;
    }
    return !content.empty() && scalar(start, content, false);
  }

  std::string_view text_;
  YAML::EventHandler& events_;
  std::size_t next_ = 0;
  /// Where the line of `next_` starts.
  std::size_t line_ = 0;
};

}  // namespace

bool read_simple_yaml(std::string_view text, YAML::EventHandler& events) {
  const auto is_control = [](unsigned char c) { return c < ' ' && c != '\n'; };
  return std::ranges::none_of(text, is_control) && SimpleReader(text, events).documents();
}

}  // namespace cairn
