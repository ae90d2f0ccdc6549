#include "fuzz/targets.hpp"
#include "support/catch.hpp"
#include "support/run.hpp"

namespace cairn::test {

// Each file in found/ starts with the name of its target.
TEST_CASE("what the fuzzers found gives a sound report") {
  std::size_t count = 0;
  for (const std::filesystem::directory_entry& entry : std::filesystem::directory_iterator("fuzz/found")) {
    const std::string name = entry.path().filename().string();
    INFO(name);
    CHECK_NOTHROW(fuzz(name.substr(0, name.find('-')), read(entry.path())));
    ++count;
  }
  CHECK(count > 0);
}

}  // namespace cairn::test
