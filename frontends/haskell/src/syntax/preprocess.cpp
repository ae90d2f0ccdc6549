#include "syntax/preprocess.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <cctype>
#include <cstdlib>

#include "syntax/failure.hpp"

namespace cairn::haskell::syntax {
namespace {

bool is_in_name(char c) { return std::isalnum(static_cast<unsigned char>(c)) != 0 || c == '_'; }

std::string_view trimmed(std::string_view text) {
  text.remove_prefix(std::min(text.find_first_not_of(" \t"), text.size()));
  return text.substr(0, text.find_last_not_of(" \t") + 1);
}

/// Takes the name that `text` starts with off it.
std::string_view take_name(std::string_view& text) {
  text = trimmed(text);
  const std::string_view name =
      text.substr(0, static_cast<std::size_t>(std::ranges::find_if_not(text, is_in_name) - text.begin()));
  text.remove_prefix(name.size());
  return name;
}

class Preprocessor {
 public:
  Preprocessor(const Input& input, Conditions& conditions, const Configurations& options)
      : input_(input),
        conditions_(conditions),
        fixed_(fixed_macros(options)),
        has_options_(!options.macros.empty()) {}

  Preprocessed run() {
    out_.text = input_.text;
    try {
      for (std::size_t at = 0; at < input_.text.size(); ++at)
        at = input_.text[at] == '#' ? directive(at) : code(at);
      if (!open_.empty())
        fail(out_.conditionals[open_.back().conditional].span, "this conditional has no `#endif`");
    } catch (Failure& failure) {
      return {{}, {}, {}, {{std::move(failure.diagnostic), always}}};
    }
    return std::move(out_);
  }

 private:
  struct Open {
    std::uint32_t conditional = 0;
    Condition is_taken = never;
    bool has_else = false;
  };
  /// A `#define` or `#undef`.
  struct Definition {
    Condition when;
    bool defines = true;
    std::string body;
  };

  Span span(std::size_t begin, std::size_t end) const {
    return {input_.file, static_cast<std::uint32_t>(begin), static_cast<std::uint32_t>(end)};
  }
  Condition when(std::uint32_t branch) const {
    return branch == no_branch ? always : out_.branches[branch].when;
  }
  std::uint32_t current() const {
    return open_.empty() ? no_branch : out_.conditionals[open_.back().conditional].branches.back();
  }
  void obstruct(Diagnostic diagnostic, Condition where = always) {
    if (const Condition here = conditions_.both(where, when(current())))
      out_.obstacles.push_back({std::move(diagnostic), here});
  }

  /// These two read one line, and return its end.
  std::size_t directive(std::size_t begin) {
    const std::string_view text = input_.text;
    std::string line;
    std::size_t end = begin + 1;
    for (; end < text.size() && text[end] != '\n'; ++end) {
      if (text.substr(end, 2) == "\\\n") {
        ++end;
      } else if (text.substr(end, 2) == "/*") {
        const std::size_t close = text.find("*/", end + 2);
        if (close == std::string_view::npos) fail(span(end, end + 2), "this comment is never closed");
        end = close + 1;
        line += ' ';
      } else {
        line += text[end];
      }
    }
    std::string_view rest = line;
    const std::string_view keyword = take_name(rest);
    if (obey(keyword, trimmed(rest), span(begin, end))) blank(out_.text, span(begin, end));
    return end;
  }

  std::size_t code(std::size_t begin) {
    const std::size_t end = std::min(input_.text.find('\n', begin), input_.text.size());
    const std::string_view line = input_.text.substr(begin, end - begin);
    const bool may_use_macro = has_options_ || !defined_.empty() || line.find("__") != std::string_view::npos;
    if (may_use_macro || line.find("{-") != std::string_view::npos || comment_depth_ > 0)
      find_macros(line, begin);
    return end;
  }

  void find_macros(std::string_view line, std::size_t offset) {
    for (std::size_t at = 0; at < line.size(); ++at) {
      const std::string_view pair = line.substr(at, 2);
      if (pair == "{-" || (pair == "-}" && comment_depth_ > 0)) {
        comment_depth_ += pair == "{-" ? 1 : -1;
        ++at;
      } else if (comment_depth_ > 0) {
        continue;
      } else if (pair == "--") {
        return;
      } else if (line[at] == '\'' && line.substr(at + 1, 2).ends_with('\'')) {
        at += 2;
      } else if (line[at] == '"') {
        for (++at; at < line.size() && line[at] != '"';) at += line[at] == '\\' ? 2 : 1;
      } else if (is_in_name(line[at])) {
        std::string_view rest = line.substr(at);
        const std::string_view name = take_name(rest);
        note_use(std::string(name), span(offset + at, offset + at + name.size()));
        at += name.size() - 1;
      }
    }
  }

  void note_use(const std::string& name, Span use) {
    const bool is_built_in =
        name.starts_with("__GLASGOW_HASKELL") || name == "__FILE__" || name == "__LINE__";
    Condition is_macro = is_built_in ? always : fixed_(name).value_or(Macro{never}).is_defined;
    if (const auto found = defined_.find(name); found != defined_.end()) {
      for (const auto& [where, defines, body] : found->second)
        is_macro = defines ? conditions_.either(is_macro, where) : conditions_.without(is_macro, where);
    }
    if (is_macro)
      obstruct({codes::unsupported, use,
                fmt::format("`{}` is a macro, and macro expansion is not supported", name)},
               is_macro);
  }

  /// Returns false for a line that is no directive.
  bool obey(std::string_view keyword, std::string_view rest, Span line) {
    if (keyword == "if" || keyword == "ifdef" || keyword == "ifndef") {
      if (open_.size() == limits::nesting)
        fail({codes::limit, line, "conditionals are nested too deeply here"});
      out_.conditionals.push_back({line, current(), {}});
      open_.push_back({static_cast<std::uint32_t>(out_.conditionals.size() - 1)});
      start_branch(keyword, rest, line);
    } else if (keyword == "elif" || keyword == "else" || keyword == "endif") {
      end_branch(keyword, line);
      keyword == "endif" ? open_.pop_back() : start_branch(keyword, rest, line);
    } else if (keyword == "define" || keyword == "undef") {
      const std::string name = name_after(keyword, rest, line);
      defined_[name].push_back(
          {when(current()), keyword == "define", std::string(keyword == "define" ? trimmed(rest) : "0")});
    } else if (keyword == "error") {
      obstruct(syntax_error(line, fmt::format("`#error` stops the preprocessor: {}", shown(rest)),
                            "if this configuration cannot occur, exclude it with --assume"));
    } else if (keyword == "include") {
      obstruct({codes::unsupported, line, "`#include` is not supported"});
    } else {
      return keyword == "warning" || keyword == "pragma" || keyword == "line" ||
             (keyword.empty() && rest.empty());
    }
    return true;
  }

  static std::string name_after(std::string_view keyword, std::string_view& rest, Span line) {
    const std::string_view name = take_name(rest);
    if (name.empty()) fail(line, fmt::format("`#{}` needs a name", keyword));
    return std::string(name);
  }

  void start_branch(std::string_view keyword, std::string_view rest, Span line) {
    Open& open = open_.back();
    Conditional& conditional = out_.conditionals[open.conditional];
    const Condition around = when(conditional.parent);
    Condition test = conditions_.without(around, open.is_taken) ? always : never;
    if (test && keyword != "else") {
      const bool asks_for_name = keyword == "ifdef" || keyword == "ifndef";
      test = read(asks_for_name ? "defined " + name_after(keyword, rest, line) : std::string(rest), around,
                  line);
    }
    test = conditions_.without(keyword == "ifndef" ? ~test : test, open.is_taken);
    open = {open.conditional, conditions_.either(open.is_taken, test), keyword == "else"};
    conditional.branches.push_back(static_cast<std::uint32_t>(out_.branches.size()));
    out_.branches.push_back(
        {span(line.end, line.end), test, conditions_.both(around, test), open.conditional});
  }

  void end_branch(std::string_view keyword, Span line) {
    if (open_.empty()) fail(line, fmt::format("this `#{}` has no `#if` before it", keyword));
    if (open_.back().has_else && keyword != "endif")
      fail(line, fmt::format("`#{}` cannot follow `#else`", keyword));
    out_.branches[current()].span.end = line.begin;
    if (keyword == "endif") out_.conditionals[open_.back().conditional].span.end = line.end;
  }

  Condition read(const std::string& text, Condition around, Span line) {
    try {
      return read_condition(text, conditions_, [&](const std::string& name) { return macro(name, around); });
    } catch (const ConditionError& error) {
      fail(line, error.what());
    }
  }

  std::optional<Macro> macro(const std::string& name, Condition around) {
    const auto found = defined_.find(name);
    if (found == defined_.end()) return fixed_(name);
    Macro known{never, never, std::nullopt};
    Condition rest = around;
    for (auto latest = found->second.rbegin(); rest && latest != found->second.rend(); ++latest) {
      const Condition here = conditions_.both(rest, latest->when);
      const std::string& body = latest->body;
      const bool is_number = !body.empty() && std::isdigit(static_cast<unsigned char>(body[0])) != 0;
      const long long value = is_number ? std::strtoll(body.c_str(), nullptr, 0) : 1;
      if (here == around && is_number) known.value = value;
      if (latest->defines) known.is_defined = conditions_.either(known.is_defined, here);
      if (value != 0) known.is_true = conditions_.either(known.is_true, here);
      rest = conditions_.without(rest, here);
    }
    if (!rest) return known;
    const Condition dimension = fixed_(name) ? never : conditions_.dimension(name);
    const Macro outside = fixed_(name).value_or(Macro{dimension, dimension, std::nullopt});
    return Macro{conditions_.either(known.is_defined, conditions_.both(rest, outside.is_defined)),
                 conditions_.either(known.is_true, conditions_.both(rest, outside.is_true)),
                 rest == around ? outside.value : std::nullopt};
  }

  const Input& input_;
  Conditions& conditions_;
  Macros fixed_;
  bool has_options_;
  Preprocessed out_;
  std::vector<Open> open_;
  std::unordered_map<std::string, std::vector<Definition>> defined_;
  int comment_depth_ = 0;
};

}  // namespace

std::uint32_t Preprocessed::branch_around(Span span) const {
  const auto after = std::ranges::upper_bound(branches, span.begin, {},
                                              [](const Branch& branch) { return branch.span.begin; });
  std::uint32_t found =
      after == branches.begin() ? no_branch : static_cast<std::uint32_t>(after - branches.begin() - 1);
  while (found != no_branch && branches[found].span.end < std::max(span.end, span.begin + 1))
    found = parent_of(found);
  return found;
}

bool asks_for_preprocessor(std::string_view text) {
  for (std::size_t at = text.find("{-#"); at != std::string_view::npos; at = text.find("{-#", at)) {
    const std::size_t line = text.rfind('\n', at) + 1;
    const bool is_in_comment = text.substr(line, at - line).find("--") != std::string_view::npos;
    const std::string_view pragma = text.substr(at, text.find("#-}", at) - at);
    for (const std::string_view word : {"CPP", "-XCPP", "-cpp"}) {
      const std::size_t found = pragma.find(word);
      if (found != std::string_view::npos && !is_in_name(pragma[found - 1]) && !is_in_comment) return true;
    }
    at = is_in_comment ? text.find('\n', at) : at + pragma.size();
  }
  return false;
}

Preprocessed preprocess(const Input& input, Conditions& conditions, const Configurations& options) {
  return Preprocessor(input, conditions, options).run();
}

void blank(std::string& text, Span span) {
  std::replace_if(
      text.begin() + span.begin, text.begin() + span.end, [](char c) { return c != '\n'; }, ' ');
}

}  // namespace cairn::haskell::syntax
