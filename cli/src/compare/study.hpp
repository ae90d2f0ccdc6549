#pragma once

#include <optional>
#include <span>

#include "compare/cases.hpp"

namespace cairn::cli {

/// Byte offsets into a program.
using Extent = std::pair<std::uint32_t, std::uint32_t>;

/// What one configuration or peer says of one program.
struct Answer {
  struct Error {
    Range range;
    std::string message;
  };
  /// The type errors in the program's own file.
  std::vector<Error> errors;
  /// The first type error's place, and its alternatives.
  std::vector<Range> ranked;
  /// If there is no type error: why not.
  std::string remark;
  /// Nothing for a peer.
  std::optional<double> seconds;

  /// The first place without the parentheses around it, and its length in characters.
  std::optional<Extent> site;
  std::size_t width = 0;
  bool is_top1 = false;
  bool is_top3 = false;
  bool is_exact = false;
};

struct Subject {
  Case program;
  /// Decoded.
  std::string text;
  /// One for each column.
  std::vector<Answer> answers;

  bool is_labelled() const { return program.label.kind != Label::Kind::none; }
  bool differs() const;
};

struct Column {
  std::string name;
  /// Empty for a peer.
  std::string flags;
};

/// Every configuration's and peer's answer on every program.
struct Study {
  std::vector<Column> columns;
  std::vector<Subject> subjects;
  Status status = no_errors;
};

Study run_study(std::vector<Case> cases, std::span<const Configuration> configurations, unsigned jobs,
                const Console& console);

/// Fills in the last five fields of `answer`.
void judge(Answer& answer, const Label& label, const SourceFile& file);

/// A share of some trials.
struct Share {
  std::size_t count = 0;
  std::size_t total = 0;

  double value() const { return static_cast<double>(count) / static_cast<double>(total); }
  /// Wilson's 95% score interval.
  std::pair<double, double> interval() const;
};

struct Figures {
  Share top1;
  Share top3;
  Share exact;
  /// The median over the labelled programs with an answer.
  std::optional<double> width;
  std::optional<double> seconds;
};
Figures figures_of(const Study& study, std::size_t column);
/// Of the programs in which either finds a type error, those in which both blame the same place first.
Share agreement(const Study& study, std::size_t first, std::size_t second);

}  // namespace cairn::cli
