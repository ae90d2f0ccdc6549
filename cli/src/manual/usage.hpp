#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace cairn::cli {

/// A command as its help describes it.
struct Usage {
  struct Option {
    /// With their dashes; none for an argument without a flag.
    std::vector<std::string> names;
    /// What stands for its value; empty if it takes none.
    std::string value;
    std::vector<std::string> choices;
    std::string help;
    bool is_repeated = false;
  };

  std::string name;
  std::string summary;
  std::vector<Option> options;
  std::vector<Usage> commands;
};

/// In the `man` macros of roff.
std::string manual_page(const Usage& program);
/// `shell` is "bash", "zsh" or "fish".
std::string completion_script(const Usage& program, std::string_view shell);

}  // namespace cairn::cli
