#include <yaml-cpp/eventhandler.h>
#include <yaml-cpp/exceptions.h>
#include <yaml-cpp/parser.h>

#include <algorithm>
#include <map>
#include <sstream>

#include "cairn/framework/limits.hpp"
#include "documents/builder.hpp"
#include "documents/simple_yaml.hpp"

namespace cairn {
namespace {

class Events final : public YAML::EventHandler {
 public:
  Events(std::string_view text, FileId file, bool allows_several)
      : builder(file),
        text_(text),
        file_(file),
        budget_(1'000'000 + 20 * text.size()),
        allows_several_(allows_several) {}

  void OnDocumentStart(const YAML::Mark& mark) override {
    // The parser stays at a character that starts no value, and would find documents there for ever.
    if (std::exchange(last_start_, mark.pos) == mark.pos)
      throw YAML::ParserException(mark, "unexpected character");
    if (!documents.empty() && !allows_several_)
      throw DocumentError("a second YAML document starts here; the file may hold only one", at(mark));
  }
  void OnDocumentEnd() override {
    documents.push_back(builder.finish());
    documents.back().span.file = file_;
    anchors_.clear();
  }

  void OnNull(const YAML::Mark& mark, YAML::anchor_t anchor) override {
    const std::size_t begin = at(mark).begin;
    if (text_.substr(begin).starts_with('&'))
      throw DocumentError("YAML reads this `&` as an anchor", at(mark),
                          "text that starts with `&` needs quotes");
    for (const std::string_view word : {"null", "Null", "NULL"}) {
      const bool is_written = text_.substr(begin).starts_with(word) &&
                              (begin + word.size() == text_.size() ||
                               text_.substr(begin + word.size()).find_first_of(" \n,]}:") == 0);
      if (is_written && (!text_.substr(begin + word.size()).starts_with(':') || builder.awaits_key()))
        return OnScalar(mark, "", anchor, std::string(word));
    }
    Document nothing = builder.scalar("", builder.position(), builder.position());
    nothing.form = Document::Form::nothing;
    remember(anchor, builder.add(std::move(nothing)));
  }

  void OnScalar(const YAML::Mark& mark, const std::string& tag, YAML::anchor_t anchor,
                const std::string& value) override {
    const std::size_t begin = at(mark).begin;
    const bool has_tag = text_.substr(begin).starts_with('!') && !tag.starts_with("tag:yaml.org");
    if (has_tag)
      throw DocumentError("YAML reads this `!` as a tag", at(mark), "text that starts with `!` needs quotes");
    const bool is_quoted = begin < text_.size() && (text_[begin] == '"' || text_[begin] == '\'');
    remember(anchor,
             builder.add(builder.scalar(value, begin, boundary(begin + value.size() + (is_quoted ? 2 : 0)))));
  }

  void OnAlias(const YAML::Mark& mark, YAML::anchor_t anchor) override {
    const auto known = anchors_.find(anchor);
    if (known == anchors_.end())
      throw DocumentError("this alias is inside the value that it names", at(mark));
    spend(known->second, open_.size(), at(mark));
    builder.add(known->second);
  }

  void OnSequenceStart(const YAML::Mark& mark, const std::string& /*tag*/, YAML::anchor_t anchor,
                       YAML::EmitterStyle::value style) override {
    open(Document::Form::list, mark, anchor, style);
  }
  void OnMapStart(const YAML::Mark& mark, const std::string& /*tag*/, YAML::anchor_t anchor,
                  YAML::EmitterStyle::value style) override {
    open(Document::Form::map, mark, anchor, style);
  }
  void OnSequenceEnd() override { close(']'); }
  void OnMapEnd() override { close('}'); }

  Span at(const YAML::Mark& mark) const {
    const auto offset = static_cast<std::uint32_t>(boundary(static_cast<std::size_t>(std::max(mark.pos, 0))));
    return {file_, offset, offset};
  }

  DocumentBuilder builder;
  std::vector<Document> documents;

 private:
  struct Open {
    YAML::anchor_t anchor;
    bool is_flow;
  };

  /// The parser gives no ends, so they are estimates, which must at least not split a character.
  std::size_t boundary(std::size_t offset) const {
    while (offset < text_.size() && (static_cast<unsigned char>(text_[offset]) & 0xC0U) == 0x80) ++offset;
    return std::min(offset, text_.size());
  }

  void open(Document::Form form, const YAML::Mark& mark, YAML::anchor_t anchor,
            YAML::EmitterStyle::value style) {
    builder.open(form, at(mark).begin);
    open_.push_back({anchor, style == YAML::EmitterStyle::Flow});
  }

  void close(char bracket) {
    const Open closed = open_.back();
    open_.pop_back();
    const std::size_t next = text_.find_first_not_of(" \t\n,[{", builder.position());
    const bool has_bracket = closed.is_flow && next < text_.size() && text_[next] == bracket;
    remember(closed.anchor, builder.close(has_bracket ? next + 1 : builder.position()));
  }

  void remember(YAML::anchor_t anchor, const Document& value) {
    if (anchor == YAML::NullAnchor) return;
    spend(value, 0, value.span);
    anchors_[anchor] = value;
  }

  /// Pays for one copy of `value`.
  void spend(const Document& value, std::size_t depth, Span place) {
    const std::size_t cost = 16 + value.scalar.size() + value.key.size();
    if (cost > budget_ || depth > limits::nesting)
      throw DocumentError("the aliases of this file expand to too much", place);
    budget_ -= cost;
    for (const Document& item : value.items) spend(item, depth + 1, place);
  }

  std::string_view text_;
  FileId file_;
  std::size_t budget_;
  bool allows_several_;
  int last_start_ = -1;
  std::vector<Open> open_;
  std::map<YAML::anchor_t, Document> anchors_;
};

/// Names the likely cause of a syntax error, which the parser's own words seldom do.
DocumentError diagnose(std::string_view text, Span place, const std::string& complaint) {
  const std::size_t start = place.begin == 0 ? 0 : text.rfind('\n', place.begin - 1) + 1;
  const std::string_view line = text.substr(start, text.find('\n', place.begin) - start);
  const std::string_view rest = line.substr(std::min(line.size(), place.begin - start));
  const auto because = [&](const std::string& cause, std::string cure) {
    return DocumentError("this is not valid YAML: " + cause, place, std::move(cure));
  };
  if (line.substr(0, line.find_first_not_of(" \t-")).find('\t') != std::string_view::npos)
    return because("this line is indented with a tab", "YAML is indented with spaces, never with tabs");
  if (complaint.find("alias") != std::string::npos || complaint.find("anchor") != std::string::npos) {
    const bool is_anchor =
        complaint.find("referenced") == std::string::npos && complaint.find("alias") == std::string::npos;
    return is_anchor ? because("a `&` at the start of a value makes an anchor",
                               "put the value in quotes, as in \"&&\"")
                     : because("a `*` at the start of a value refers to an anchor",
                               "put the value in quotes, as in \"*\"");
  }
  const std::size_t colon = line.find(": ");
  const bool has_two_colons = colon != std::string_view::npos &&
                              (line.find(": ", colon + 1) != std::string_view::npos || line.ends_with(':'));
  if (rest.starts_with(':') && has_two_colons)
    return because("a `: ` inside a value starts another key", "put the whole value in quotes");
  if (rest.starts_with(':'))
    return because("this key is out of line", "indent it as far as the other keys of its map");
  if (rest.starts_with('`') || rest.starts_with('@') || rest.starts_with('%'))
    return because(std::string("a value cannot start with ") + rest.front(), "put the whole value in quotes");
  if (complaint.find("escape") != std::string::npos)
    return because(complaint, "between double quotes a backslash is written twice");
  return because(
      complaint,
      "text needs quotes if it holds `: ` or ` #`, starts with a bracket, a quote or one of `*&!|>`, or "
      "stands between brackets and holds a comma or a bracket");
}

}  // namespace

std::vector<Document> read_yaml(std::string_view text, FileId file, bool allows_several) {
  try {
    if (Events simple(text, file, allows_several); read_simple_yaml(text, simple))
      return std::move(simple.documents);
  } catch (const DocumentError&) {
    // Only yaml-cpp can tell whether a fault of syntax comes first.
  }
  std::istringstream stream{std::string(text)};
  Events events(text, file, allows_several);
  try {
    for (YAML::Parser parser(stream); parser.HandleNextDocument(events);) {
    }
  } catch (const YAML::Exception& error) {
    throw diagnose(text, events.at(error.mark), error.msg);
  }
  return std::move(events.documents);
}

}  // namespace cairn
