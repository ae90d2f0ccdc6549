#include <poll.h>
#include <unistd.h>

#include <cerrno>
#include <csignal>
#include <cstdio>
#include <cstdlib>
#include <cstring>
#include <exception>

#include "cairn/frontends/constraint_files.hpp"
#include "cairn/solvers/counterfactual.hpp"
#include "cairn/solvers/lazy.hpp"
#include "cairn/solvers/solvers.hpp"
#include "commands.hpp"
#include "process.hpp"

namespace cairn {
namespace {

void write(std::FILE* stream, std::string_view text) {
  // Whoever closed the pipe wants no more output, and no complaint.
  if (std::fwrite(text.data(), 1, text.size(), stream) < text.size() && errno == EPIPE)
    std::_Exit(cli::wrong_usage);
}

std::optional<std::string> read_input(std::chrono::milliseconds patience) {
  static_cast<void>(std::fflush(stdout));
  std::string bytes(std::size_t{1} << 16U, '\0');
  for (pollfd input{STDIN_FILENO, POLLIN, 0};;) {
    if (poll(&input, 1, static_cast<int>(patience.count())) == 0) return "";
    const ssize_t count = read(STDIN_FILENO, bytes.data(), bytes.size());
    if (count > 0) return bytes.substr(0, static_cast<std::size_t>(count));
    if (count == 0 || (errno != EINTR && errno != EAGAIN)) return std::nullopt;
  }
}

bool is_terminal(int descriptor) {
  const char* terminal = std::getenv("TERM");
  return isatty(descriptor) != 0 && (terminal == nullptr || std::strcmp(terminal, "dumb") != 0);
}

bool terminal_has_colour() {
  const char* no_colour = std::getenv("NO_COLOR");
  return is_terminal(STDOUT_FILENO) && (no_colour == nullptr || *no_colour == '\0');
}

}  // namespace

Toolkit::Toolkit() : languages(cairn::languages()) {
  languages.push_back(constraint_file_language());
  // Choices always go to the variational solver, and the examples that word their errors to these.
  solvers["auto"] = solvers["variational"] = auto_solver;
  solvers["counterfactual"] = [](const std::shared_ptr<const Heuristic>& /*unused*/) {
    return counterfactual_solver();
  };
  solvers["lazy"] = [](const std::shared_ptr<const Heuristic>& /*unused*/) { return lazy_solver(); };
  solvers["greedy"] = [](const std::shared_ptr<const Heuristic>& /*unused*/) { return greedy_solver(); };
  solvers["typegraph"] = [](std::shared_ptr<const Heuristic> heuristic) {
    return partition_solver(type_graph_solver(std::move(heuristic)));
  };
}

int run_main(const Toolkit& toolkit, int argc, const char* const* argv) {
  cli::tune_heap();
  static_cast<void>(std::signal(SIGPIPE, SIG_IGN));
  try {
    cli::Console console{[](std::string_view text) { write(stdout, text); },
                         [](std::string_view text) {
                           static_cast<void>(std::fflush(stdout));
                           write(stderr, text);
                         },
                         terminal_has_colour(), is_terminal(STDERR_FILENO)};
    console.in = read_input;
    console.is_interactive = is_terminal(STDIN_FILENO) && is_terminal(STDOUT_FILENO);
    int status = cli::wrong_usage;
    cli::run_with_enough_stack(
        [&] { status = cli::run(std::vector<std::string>(argv + 1, argv + argc), console, toolkit); });
    if (std::fflush(stdout) == 0 && std::ferror(stdout) == 0) return status;
    if (errno != EPIPE) std::perror("cairn: cannot write the output");
  } catch (const std::exception& error) {
    static_cast<void>(std::fprintf(stderr, "cairn: %s\n", error.what()));
  }
  return cli::wrong_usage;
}

}  // namespace cairn
