#include <yaml-cpp/eventhandler.h>
#include <yaml-cpp/exceptions.h>
#include <yaml-cpp/parser.h>

#include <algorithm>
#include <map>
#include <sstream>

#include "cairn/framework/limits.hpp"
#include "documents/builder.hpp"

namespace cairn {
namespace {

class Events final : public YAML::EventHandler {
 public:
  Events(std::string_view text, FileId file)
      : builder(file), text_(text), file_(file), budget_(1'000'000 + 20 * text.size()) {}

  void OnDocumentStart(const YAML::Mark& mark) override {
    if (std::exchange(has_started_, true))
      throw DocumentError("a second YAML document starts here; the file may hold only one", at(mark));
  }
  void OnDocumentEnd() override {}

  void OnNull(const YAML::Mark& mark, YAML::anchor_t anchor) override {
    const std::size_t begin = at(mark).begin;
    for (const std::string_view word : {"null", "Null", "NULL"}) {
      const bool is_written = text_.substr(begin).starts_with(word) &&
                              text_.substr(begin + word.size()).find_first_of(" \n,]}:") == 0;
      if (is_written && (text_[begin + word.size()] != ':' || builder.awaits_key()))
        return OnScalar(mark, "", anchor, std::string(word));
    }
    Document nothing = builder.scalar("", builder.position(), builder.position());
    nothing.form = Document::Form::nothing;
    remember(anchor, builder.add(std::move(nothing)));
  }

  void OnScalar(const YAML::Mark& mark, const std::string& /*tag*/, YAML::anchor_t anchor,
                const std::string& value) override {
    const std::size_t begin = at(mark).begin;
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
  bool has_started_ = false;
  std::vector<Open> open_;
  std::map<YAML::anchor_t, Document> anchors_;
};

std::string advice_for(std::string_view text, std::size_t offset) {
  const std::size_t start = offset == 0 ? 0 : text.rfind('\n', offset - 1) + 1;
  const std::string_view line = text.substr(start, text.find('\n', offset) - start);
  if (line.substr(0, line.find_first_not_of(" \t")).find('\t') != std::string_view::npos)
    return "YAML is indented with spaces, never with tabs";
  return "text that holds `: `, `,` or brackets, or starts with `*`, `&` or a backquote, needs quotes";
}

}  // namespace

Document read_yaml(std::string_view text, FileId file) {
  std::istringstream stream{std::string(text)};
  Events events(text, file);
  try {
    for (YAML::Parser parser(stream); parser.HandleNextDocument(events);) {
    }
  } catch (const YAML::Exception& error) {
    const Span place = events.at(error.mark);
    throw DocumentError("this is not valid YAML: " + error.msg, place, advice_for(text, place.begin));
  }
  Document read = events.builder.finish();
  read.span.file = file;
  return read;
}

}  // namespace cairn
