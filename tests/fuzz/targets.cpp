#include "fuzz/targets.hpp"

#include <unistd.h>

#include <algorithm>
#include <filesystem>
#include <fstream>
#include <nlohmann/json.hpp>
#include <stdexcept>

#include "cairn/cairn.hpp"
#include "cairn/directives/directives.hpp"
#include "cairn/frontends/constraint_files.hpp"

namespace cairn::test {
namespace {

constexpr std::string_view haskell_subject = R"(
data Suit = Hearts | Spades deriving Eq
class Small a where { small :: a -> Bool }
instance Small Int
width :: (Ord a, Num a) => [a] -> a
width ns = maximum ns - minimum ns
wrong x = (map "ab" not, width [Hearts], 1 : 2, foldr 0 (+) $ [x], not == not)
halves x = (div x 2, x / 2, show [], small x)
)";
constexpr std::string_view ocaml_subject = R"(
let scale k (x, y) = (k *. x, k *. y)
let wrong x = (List.map [1] succ, scale 2 (1., 2.), 1 :: 2, x + 1.0)
)";

void check_and_render(const Request& request, std::string_view text) {
  const Checked checked = check_text(request, std::string(text));
  if (!nlohmann::json::accept(render_json(checked.report, checked.workspace->sources)))
    throw std::logic_error("the report is not valid JSON");
  const auto is_control = [](unsigned char c) { return (c < ' ' && c != '\n') || c == 0x7F; };
  if (std::ranges::any_of(render_text(checked.report, checked.workspace->sources), is_control))
    throw std::logic_error("the report holds a control character");
}

void read_directives(std::string_view bytes) {
  const std::filesystem::path path =
      std::filesystem::temp_directory_path() / ("cairn-fuzz-" + std::to_string(getpid()) + ".yaml");
  std::ofstream(path, std::ios::binary) << bytes;
  const std::shared_ptr<const Advisor> advisor = directives({.files = {path.string()}, .is_strict = true});
  for (const auto& [name, program] :
       {std::pair{"absent/Subject.hs", haskell_subject}, {"absent/subject.ml", ocaml_subject}}) {
    Request request{name};
    request.options.advisor = advisor;
    check_and_render(request, program);
  }
  std::filesystem::remove(path);
}

}  // namespace

void fuzz(std::string_view target, std::string_view bytes) {
  if (target == "directives") return read_directives(bytes);
  // Shared, so that the packs are read once.
  static const std::shared_ptr<const Advisor> advisor = directives({.files = {"beginner"}});
  Request request{target == "haskell" ? "absent/Input.hs"
                  : target == "ocaml" ? "absent/input.ml"
                  : target == "scala" ? "absent/Input.scala"
                                      : "absent/input.yaml"};
  if (target == "constraints") request.language = constraint_file_language();
  request.wants_fixes = target != "constraints";
  request.options.advisor = advisor;
  check_and_render(request, bytes);
}

}  // namespace cairn::test
