#include "cairn/framework/names.hpp"

#include <algorithm>
#include <cctype>
#include <cstring>
#include <numeric>

namespace cairn {
namespace {

std::uint32_t fnv1a(std::string_view text) {
  std::uint32_t hash = 2166136261U;
  for (const char c : text) hash = (hash ^ static_cast<unsigned char>(c)) * 16777619U;
  return hash;
}

bool same_letter(char a, char b) {
  return std::tolower(static_cast<unsigned char>(a)) == std::tolower(static_cast<unsigned char>(b));
}

/// Insertions, deletions, replacements and swaps of neighbours; case is free.
std::size_t slips_between(std::string_view a, std::string_view b) {
  std::vector<std::size_t> older(b.size() + 1);
  std::vector<std::size_t> previous(b.size() + 1);
  std::vector<std::size_t> row(b.size() + 1);
  std::iota(row.begin(), row.end(), 0);
  for (std::size_t i = 1; i <= a.size(); ++i) {
    older.swap(previous);
    previous.swap(row);
    row[0] = i;
    for (std::size_t j = 1; j <= b.size(); ++j) {
      const std::size_t replace = previous[j - 1] + (same_letter(a[i - 1], b[j - 1]) ? 0 : 1);
      row[j] = std::min({replace, previous[j] + 1, row[j - 1] + 1});
      const bool swapped = i > 1 && j > 1 && a[i - 1] == b[j - 2] && a[i - 2] == b[j - 1];
      if (swapped) row[j] = std::min(row[j], older[j - 2] + 1);
    }
  }
  return row[b.size()];
}

}  // namespace

NameTable::NameTable() : slots_(2048) {}

NameId NameTable::intern(std::string_view text) {
  const std::uint32_t hash = fnv1a(text);
  const std::size_t mask = slots_.size() - 1;
  std::size_t position = hash & mask;
  for (; slots_[position].name; position = (position + 1) & mask) {
    const Slot slot = slots_[position];
    if (slot.hash == hash && spellings_[slot.name.index] == text) return slot.name;
  }
  auto* copy = static_cast<char*>(characters_.allocate(text.size() + 1, 1));
  std::copy(text.begin(), text.end(), copy);
  const NameId name(spellings_.size());
  spellings_.emplace_back(copy, text.size());
  slots_[position] = {hash, name};
  if (spellings_.size() * 2 > slots_.size()) grow();
  return name;
}

void NameTable::grow() {
  std::vector<Slot> larger(slots_.size() * 4);
  const std::size_t mask = larger.size() - 1;
  for (const Slot slot : slots_) {
    if (!slot.name) continue;
    std::size_t position = slot.hash & mask;
    while (larger[position].name) position = (position + 1) & mask;
    larger[position] = slot;
  }
  slots_.swap(larger);
}

std::vector<std::string> near_names(std::string_view written, std::span<const std::string_view> known) {
  constexpr std::size_t longest_name = 100;
  if (written.size() > longest_name) return {};
  const std::size_t allowed = written.size() < 3 ? 0 : written.size() < 6 ? 1 : 2;
  std::vector<std::pair<std::size_t, std::string_view>> near;
  for (const std::string_view name : known) {
    if (name == written || name.size() > written.size() + allowed) continue;
    if (written.size() > name.size() + allowed) continue;
    const std::size_t slips = slips_between(written, name);
    if (slips <= allowed) near.emplace_back(slips, name);
  }
  std::sort(near.begin(), near.end());
  near.erase(std::unique(near.begin(), near.end()), near.end());
  std::vector<std::string> names;
  for (const auto& [slips, name] : near) {
    if (names.size() < 3 && slips == near.front().first) names.emplace_back(name);
  }
  return names;
}

}  // namespace cairn
