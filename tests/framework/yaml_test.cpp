#include <filesystem>

#include "cairn/framework/document.hpp"
#include "support/catch.hpp"
#include "support/property.hpp"
#include "support/run.hpp"

namespace cairn::test {
namespace {

std::string described(const Document& value) {
  std::string text = "(" + std::to_string(static_cast<int>(value.form)) + " " +
                     std::to_string(value.span.begin) + "-" + std::to_string(value.span.end) + " " +
                     value.key + "@" + std::to_string(value.key_begin) + " " + value.scalar;
  for (const Document& item : value.items) text += described(item);
  return text + ")";
}

std::string reading_of(const std::string& text) {
  Sources sources;
  std::string all;
  try {
    for (const Document& document : read_documents(sources, sources.add("a.yaml", text)))
      all += described(document);
  } catch (const DocumentError& error) {
    return std::to_string(error.span.begin) + error.what();
  }
  return all;
}

}  // namespace

// A tab, even in a comment, leaves a file to yaml-cpp.
TEST_CASE("simple YAML reads as yaml-cpp reads it") {
  std::vector<std::string> samples{
      read("../frontends/ocaml/packs/built-in.yaml"), read("../docs/examples/parsers/Parser.cairn.yaml"),
      "a: |\n  x\n\n   y\n # z\nb:\n- - 'it''s'\n  - \"\\n\\\"\"\n---\n- {c: [d, e], f: g} # h\n"};
  for (const std::filesystem::directory_entry& entry :
       std::filesystem::directory_iterator("files/directives/rules")) {
    if (entry.path().extension() == ".yaml") samples.push_back(read(entry.path()));
  }
  std::ranges::sort(samples);
  const std::vector<std::string> pieces{"",  " ", "\n", "\n ", "- ", ": ",    ":",    "#",  " #",
                                        ",", "[", "]",  "{",   "}",  "'",     "\"",   "\\", "|",
                                        "?", "~", "é",  "-",   "&",  "---\n", "null", "*",  "x"};
  check_property(1500, [&] {
    std::string text = samples[pick(samples.size())];
    for (std::size_t edits = pick(3); edits > 0; --edits)
      text.replace(pick(text.size()), pick(3), pieces[pick(pieces.size())]);
    RC_ASSERT(reading_of("# \n" + text) == reading_of("#\t\n" + text));
  });
}

}  // namespace cairn::test
