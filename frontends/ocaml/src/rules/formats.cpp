#include "rules/formats.hpp"

#include <fmt/core.h>

#include <array>

#include "cairn/framework/text.hpp"
#include "syntax/characters.hpp"

namespace cairn::ocaml {
namespace {

/// Finds the six arguments of `format6`: the function of the values; the channel; what printers return; the
/// function of the readers; what that ends in; and what the first ends in.
class FormatReader {
 public:
  FormatReader(Collector& in, const Predefined& predefined, std::string_view text)
      : in_(in),
        types_(in.types()),
        predefined_(predefined),
        text_(text),
        channel_(in.fresh()),
        printed_(in.fresh()) {}

  Format read() {
    while (at_ < text_.size() && out_.problem.empty()) {
      const char c = take();
      if (c == '%') {
        conversion();
      } else if (c == '@' && text_.substr(at_).starts_with("%%")) {
        at_ += 2;
      }
    }
    if (!out_.problem.empty()) return out_;
    const TypeId after_readers = in_.fresh();
    const TypeId result = in_.fresh();
    out_.type = types_.apply(predefined_.format,
                             std::array{types_.function(values_, result), channel_, printed_,
                                        types_.function(readers_, after_readers), after_readers, result});
    return out_;
  }

 private:
  char next() const { return at_ < text_.size() ? text_[at_] : '\0'; }
  char take() { return at_ < text_.size() ? text_[at_++] : '\0'; }
  bool accept(char c) { return next() == c && take() == c; }
  std::string written() const { return printable(text_.substr(start_, at_ - start_)); }

  /// A width or precision. True if it is `*`, which takes an integer.
  bool size() {
    if (accept('*')) return true;
    while (is_digit(next())) take();
    return false;
  }

  void conversion() {
    start_ = at_ - 1;
    const bool is_skipped = accept('_');
    bool is_padded = false;
    while (is_one_of(next(), "0-+ #")) is_padded = is_one_of(take(), "0-") || is_padded;
    const bool has_digits = is_digit(next());
    const bool takes_width = size();
    const bool has_precision = accept('.');
    if (has_precision && !accept('-')) accept('+');
    const bool takes_precision = has_precision && size();
    if (at_ >= text_.size()) {
      out_.problem = fmt::format("it ends in the middle of `{}`; a percent sign is written `%%`", written());
      return;
    }
    const char letter = take();
    const TypeId value = value_of(letter);
    if (!out_.problem.empty()) return;
    const bool is_number = is_one_of(text_[at_ - 1], "diuxXofFeEgGhH");
    const bool is_text = is_one_of(letter, "sSbB");
    const bool stars_fit = is_number || (is_text && !(takes_width && takes_precision));
    if ((takes_width || takes_precision) && (is_skipped || !stars_fit)) return unsupported();
    if (is_skipped && (is_one_of(letter, "at") || !value)) return invalid();
    if (is_text && takes_precision && (has_digits || is_padded)) return unsupported();
    if (is_skipped) return;
    values_.insert(values_.end(), (takes_width ? 1U : 0U) + (takes_precision ? 1U : 0U), predefined_.integer);
    if (letter == 'a') values_.push_back(types_.function(std::array{channel_, value}, printed_));
    if (value) values_.push_back(value);
  }

  /// "None" for a conversion that takes no value.
  TypeId value_of(char letter) {
    if (is_one_of(letter, "lnL") && is_one_of(next(), "diuxXo")) {
      take();
      return letter == 'l' ? predefined_.int32 : letter == 'L' ? predefined_.int64 : predefined_.nativeint;
    }
    if (is_one_of(letter, "diuxXolnLN")) return predefined_.integer;
    if (is_one_of(letter, "fFeEgGhH")) return predefined_.floating;
    if (is_one_of(letter, "sS")) return predefined_.string;
    if (is_one_of(letter, "cC")) return predefined_.character;
    if (is_one_of(letter, "bB")) return predefined_.boolean;
    if (letter == 'a') return in_.fresh();
    if (letter == 't') return types_.function(channel_, printed_);
    if (letter == '[') return character_set();
    if (letter == 'r') {
      const TypeId read = in_.fresh();
      readers_.push_back(types_.function(channel_, read));
      return read;
    }
    if (is_one_of(letter, "({")) {
      unsupported();
    } else if (!is_one_of(letter, "!%@,")) {
      invalid();
    }
    return {};
  }

  TypeId character_set() {
    accept('^');
    const std::size_t end = text_.find(']', at_ + 1);
    if (end == std::string_view::npos) out_.problem = "its `%[` is never closed with `]`";
    at_ = end == std::string_view::npos ? text_.size() : end + 1;
    return predefined_.string;
  }

  void invalid() {
    out_.problem = fmt::format("`{}` is not a conversion; a percent sign is written `%%`", written());
  }
  void unsupported() {
    out_.problem = fmt::format("the conversion `{}` is not supported", written());
    out_.is_unsupported = true;
  }

  Collector& in_;
  TypeStore& types_;
  const Predefined& predefined_;
  std::string_view text_;
  std::size_t at_ = 0;
  /// Of the conversion being read.
  std::size_t start_ = 0;
  TypeId channel_;
  TypeId printed_;
  std::vector<TypeId> values_;
  std::vector<TypeId> readers_;
  Format out_;
};

}  // namespace

Format read_format(Collector& in, const Predefined& predefined, std::string_view text) {
  return FormatReader(in, predefined, text).read();
}

}  // namespace cairn::ocaml
