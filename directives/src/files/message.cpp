#include <fmt/format.h>

#include <algorithm>
#include <array>

#include "files/file.hpp"

namespace cairn::directive {
namespace {

/// The thesis's spellings.
constexpr std::array<std::pair<std::string_view, std::string_view>, 3> synonyms{
    {{"pp", "text"}, {"errorpredicate", "predicate"}, {"typeclass", "class"}}};

void respell(std::string& word) {
  for (const auto& [written, meant] : synonyms) {
    if (word == written) word = meant;
  }
}

std::vector<std::string_view> fields_of(std::string_view subject) {
  if (subject == "directive") return {"name", "file", "pos", "range"};
  std::vector<std::string_view> fields{"text", "file", "pos", "range", "type", "gentype"};
  if (subject == "other") fields.insert(fields.end(), {"predicate", "class"});
  return fields;
}

std::optional<Diagnostic> fault_of(const Message::Piece& piece, const Vocabulary& vocabulary) {
  const std::string& subject = piece.subject.value;
  std::vector<std::string_view> subjects(vocabulary.sites.begin(), vocabulary.sites.end());
  subjects.emplace_back("directive");
  const bool has_fields = std::ranges::count(subjects, subject) > 0;
  const auto unknown = [&](std::string hint) {
    return complaint(piece.subject.span,
                     fmt::format("the attribute `{}{}{}` is not known", subject,
                                 piece.field.empty() ? "" : ".", piece.field),
                     std::move(hint));
  };
  if (!piece.field.empty()) {
    if (!has_fields) return unknown("before the dot, " + suggestion(subject, subjects));
    const std::vector<std::string_view> fields = fields_of(subject);
    if (std::ranges::count(fields, piece.field) == 0) return unknown(suggestion(piece.field, fields));
    return std::nullopt;
  }
  if (vocabulary.has_type_variables || std::ranges::count(vocabulary.plain, subject) > 0) return std::nullopt;
  return unknown(has_fields ? fmt::format("add a field, as in `${{{}.pos}}`", subject)
                            : suggestion(subject, vocabulary.plain));
}

}  // namespace

std::optional<Message> read_message(DirectiveFile& file, const Text& text, const Vocabulary& vocabulary) {
  const std::string_view all = std::string_view(text.value).substr(0, text.value.find_last_not_of(" \n") + 1);
  const std::size_t known_problems = file.problems.size();
  Message message;
  for (std::size_t next = 0; next < all.size();) {
    const std::size_t open = all.find("${", next);
    Message::Piece& piece = message.pieces.emplace_back();
    piece.words = all.substr(next, open - next);
    if (open == std::string_view::npos) break;
    next = open + 2;
    if (piece.words.ends_with('\\')) {
      piece.words.replace(piece.words.size() - 1, 1, "${");
      continue;
    }
    const std::size_t close = all.find('}', open);
    if (close == std::string_view::npos || close == next) {
      file.problems.push_back(complaint(file.locate(text, open, 2), "this `${` starts no attribute",
                                        "write `${expr.text}`, or `\\${` for the two characters themselves"));
      break;
    }
    piece.subject = file.part(text, next, close);
    std::string& subject = piece.subject.value;
    if (const std::size_t dot = subject.find('.'); dot != std::string::npos) {
      piece.field = subject.substr(dot + 1);
      subject.erase(dot);
    }
    if (subject.starts_with('\'')) subject.erase(0, 1);
    respell(piece.field.empty() ? subject : piece.field);
    if (std::optional<Diagnostic> fault = fault_of(piece, vocabulary))
      file.problems.push_back(std::move(*fault));
    next = close + 1;
  }
  return file.problems.size() == known_problems ? std::optional(std::move(message)) : std::nullopt;
}

}  // namespace cairn::directive
