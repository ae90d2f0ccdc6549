// Times each phase of a check, and each solver, on generated programs.

#include <benchmark/benchmark.h>
#include <fmt/core.h>

#include "cairn/framework/explain.hpp"
#include "cairn/heuristics/repairs.hpp"
#include "cairn/toolkit.hpp"

namespace cairn {
namespace {

struct Workload {
  std::string path;
  std::string text;
};

/// A thousand definitions, of which one is wrong unless `is_typed`.
Workload workload(bool is_ocaml, bool is_typed) {
  std::string text = is_ocaml ? "let f0 k xs = List.map k xs\n" : "f0 k xs = map k xs\n";
  for (int i = 1; i < 1000; ++i) {
    const std::string_view step = is_typed || i != 500 ? "k x" : "k x x";
    text +=
        is_ocaml
            ? fmt::format(
                  "let f{} k xs = match xs with [] -> [] | x :: rest -> let y = {} in y :: f{} k rest\n", i,
                  step, i - 1)
            : fmt::format("f{} k xs = case xs of {{ [] -> []; x : rest -> let y = {} in y : f{} k rest }}\n",
                          i, step, i - 1);
  }
  return {is_ocaml ? "many.ml" : "Many.hs", text};
}

/// Solves only the kinds, and leaves each definition open to any use.
class NoSolver final : public Solver {
 public:
  void solve(SolverState& state, const Worklist& work) const override {
    const Problem& problem = state.problem();
    ImmediateEquations equations(state);
    for (const ConstraintId id : work.constraints) {
      const auto* generalise = std::get_if<Generalise>(&problem.constraints[id].judgement);
      if (problem.sort == Sort::kinds) {
        state.step(id, equations);
      } else if (generalise != nullptr) {
        state.define(generalise->result, {problem.types().error_scheme(), true});
      }
    }
  }
};

Checked check(const Workload& work, const Engine& engine = default_engine()) {
  Request request{work.path};
  request.options.engine = engine;
  request.wants_types = request.wants_fixes = request.wants_program = false;
  return check_text(request, work.text);
}

/// Times `phase` on a program that is checked anew for each run, since solving adds to its types.
template <typename Phase>
void add(const std::string& name, const Workload& work, Phase phase) {
  const auto run = [work, phase](benchmark::State& state) {
    while (state.KeepRunning()) {
      state.PauseTiming();
      std::optional<Checked> checked = check(work);
      state.ResumeTiming();
      phase(*checked);
      state.PauseTiming();
      checked.reset();
      state.ResumeTiming();
    }
  };
  benchmark::RegisterBenchmark((work.path + "/" + name).c_str(), run)
      ->Unit(benchmark::kMillisecond)
      ->Iterations(20);
}

void add_phases(const Workload& typed, const Workload& wrong) {
  const Engine unsolved{Orders()["w"], std::make_shared<NoSolver>()};
  add("start-up", typed, [=](Checked& /*unused*/) { check({typed.path, ""}); });
  add("all but solving", typed, [=](Checked& /*unused*/) { check(typed, unsolved); });
  add("whole check", typed, [=](Checked& /*unused*/) { check(typed); });
  for (const char* order : {"w", "m", "symmetric"}) {
    add(fmt::format("flatten {}", order), typed,
        [walk = Orders()[order]](Checked& checked) { flatten(*checked.program->problem(), walk); });
  }
  add("print types", typed, [](Checked& checked) { checked.program->types(); });
  add("explain", wrong, [](Checked& checked) {
    explain(*checked.program->problem(), *checked.program->solution(), checked.language->type_syntax());
  });
  add("find fixes", wrong, [](Checked& checked) {
    add_fixes(*checked.program, *checked.language, *checked.workspace, checked.file,
              checked.report.diagnostics);
  });
}

void add_solvers(const Workload& work, std::string_view verdict) {
  const Toolkit toolkit;
  const auto add_solver = [&](const std::string& name, const Engine& engine) {
    add(fmt::format("solve {}/{}", name, verdict), work,
        [=](Checked& checked) { engine.solve(*checked.program->problem()); });
  };
  for (const auto& [name, make] : toolkit.solvers)
    add_solver(name, {Orders()["w"], make(toolkit.heuristics["helium"])});
  add_solver("ranked", default_engine());
}

/// Ten thousand definitions of about forty nodes, each with a dimension of its own or with one alternative.
Workload variants(bool is_haskell, bool has_choices) {
  std::string text = is_haskell ? "{-# LANGUAGE CPP #-}\nf0 x = x + length []\n" : "f0 x = succ x\n";
  for (int i = 1; i <= 10'000; ++i) {
    const std::string first = "                 (head (map (\\n -> n * 2) [x, 3]), True)\n";
    const std::string second = "                 (length (tail [x, x - 1]), 'c')\n";
    const std::string choice =
        fmt::format(fmt::runtime(is_haskell ? "#ifdef D{}\n{}#else\n{}#endif\n" : "  D{}<{}  ,{}  >\n"), i,
                    first, second);
    text += fmt::format("f{} x = let p =\n{}  in if even x then f{} (fst p) else const (x + 1) (snd p)\n", i,
                        has_choices ? choice : first, i - 1);
  }
  return {is_haskell ? "Variants.hs" : "variants.vlc", text};
}

void add_variants(bool is_haskell) {
  for (const bool has_choices : {false, true}) {
    const Workload work = variants(is_haskell, has_choices);
    add(has_choices ? "10,000 dimensions" : "one variant", {work.path, ""}, [=](Checked& /*unused*/) {
      if (!check(work).report.ok()) throw std::logic_error("the program with choices is ill typed");
    });
  }
}

/// Each unit has a case class, an implicit value for it, and a fold that uses the unit before.
void add_scala(int units) {
  std::string text =
      "trait Show[T]\nobject Many {\n  def show[T: Show](x: T) = 1\n  def f0(xs: List[Int]) = xs\n";
  for (int i = 1; i <= units; ++i) {
    text += fmt::format(
        "  case class C{0}(n: Int)\n  implicit val s{0}: Show[C{0}] = null\n"
        "  def f{0}(xs: List[Int]) = f{1}(xs).map(C{0}(_)).foldRight(List[Int]()) {{ case (c, r) => show(c) "
        ":: r }}\n",
        i, i - 1);
  }
  const Workload work{"Many.scala", text + "}\n"};
  add(fmt::format("{} lines", 3 * units), {work.path, ""}, [=](Checked& /*unused*/) {
    if (!check(work).report.ok()) throw std::logic_error("the Scala program is ill typed");
  });
}

}  // namespace
}  // namespace cairn

int main(int argc, char** argv) {  // NOLINT(bugprone-exception-escape)
  benchmark::Initialize(&argc, argv);
  for (const bool is_ocaml : {false, true}) {
    const cairn::Workload typed = cairn::workload(is_ocaml, true);
    const cairn::Workload wrong = cairn::workload(is_ocaml, false);
    cairn::add_phases(typed, wrong);
    cairn::add_solvers(typed, "well typed");
    cairn::add_solvers(wrong, "one error");
    cairn::add_variants(!is_ocaml);
  }
  for (const int units : {100, 1000, 10'000}) cairn::add_scala(units);
  benchmark::RunSpecifiedBenchmarks();
}
