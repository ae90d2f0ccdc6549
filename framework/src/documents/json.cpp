#include <algorithm>
#include <istream>
#include <nlohmann/json.hpp>

#include "documents/builder.hpp"

namespace cairn {
namespace {

/// Text as a stream that tells how far it has been read, which the JSON parser's events do not.
class Input final : public std::streambuf {
 public:
  explicit Input(std::string_view text) {
    char* start = const_cast<char*>(text.data());
    setg(start, start, start + text.size());
  }
  std::size_t offset() const { return static_cast<std::size_t>(gptr() - eback()); }
};

class Events final : public nlohmann::json_sax<nlohmann::json> {
 public:
  Events(std::string_view text, const Input& input, FileId file)
      : builder(file), text_(text), input_(input), file_(file) {}

  bool null() override {
    Document value = word();
    value.form = Document::Form::nothing;
    value.scalar.clear();
    return add(std::move(value));
  }
  bool boolean(bool /*value*/) override { return add(word()); }
  bool number_integer(number_integer_t /*value*/) override { return add(word()); }
  bool number_unsigned(number_unsigned_t /*value*/) override { return add(word()); }
  bool number_float(number_float_t /*value*/, const string_t& /*text*/) override { return add(word()); }
  bool binary(binary_t& /*value*/) override { return false; }
  bool string(string_t& value) override { return add(builder.scalar(value, start(), input_.offset())); }
  bool key(string_t& value) override { return string(value); }
  bool start_object(std::size_t /*size*/) override { return open(Document::Form::map); }
  bool start_array(std::size_t /*size*/) override { return open(Document::Form::list); }
  bool end_object() override { return close(); }
  bool end_array() override { return close(); }

  bool parse_error(std::size_t position, const std::string& /*token*/,
                   const nlohmann::json::exception& error) override {
    const auto offset = static_cast<std::uint32_t>(std::min(position - 1, text_.size()));
    std::string_view cause = error.what();
    if (const std::size_t dash = cause.find(" - "); dash != std::string_view::npos)
      cause.remove_prefix(dash + 3);
    throw NotJson("this is not valid JSON: " + std::string(cause.substr(0, cause.find("; last read"))),
                  {file_, offset, offset});
  }

  DocumentBuilder builder;

 private:
  std::size_t start() const { return text_.find_first_not_of(" \t\n,:[{", builder.position()); }

  /// A number, `true`, `false` or `null`, as written.
  Document word() const {
    const std::size_t begin = start();
    const std::size_t end = std::min(text_.find_first_of(" \t\n,]}", begin), text_.size());
    return builder.scalar(std::string(text_.substr(begin, end - begin)), begin, end);
  }

  bool add(Document value) {
    builder.add(std::move(value));
    return true;
  }
  bool open(Document::Form form) {
    builder.open(form, input_.offset() - 1);
    return true;
  }
  bool close() {
    builder.close(input_.offset());
    return true;
  }

  std::string_view text_;
  const Input& input_;
  FileId file_;
};

}  // namespace

Document read_json(std::string_view text, FileId file) {
  Input input(text);
  std::istream stream(&input);
  Events events(text, input, file);
  nlohmann::json::sax_parse(stream, &events);
  return events.builder.finish();
}

}  // namespace cairn
