#include "local/run.hpp"

#include <set>

#include "cairn/framework/errors.hpp"

namespace cairn::local {
namespace {

/// Where the offset of an edited text was before the edits, which are in order.
std::uint32_t unedited(std::uint32_t offset, std::span<const Edit> edits) {
  for (const Edit& edit : edits) {
    if (offset < edit.span.begin) break;
    const auto length = static_cast<std::uint32_t>(edit.text.size());
    if (offset < edit.span.begin + length) return edit.span.begin;
    offset = offset - length + (edit.span.end - edit.span.begin);
  }
  return offset;
}

}  // namespace

Run::Run(const FrontEnd& front_end, Sources& sources, FileId checked, const CheckOptions& options,
         bool records)
    : file(checked) {
  try {
    module = front_end.lower(sources, file, options, records);
    if (!module->is_whole) return;
    derivation = infer(*module, front_end.policy(), front_end.notation());
    is_complete = true;
  } catch (const LimitError& error) {
    limit.emplace(codes::limit, error.span.file ? error.span : Span{file, 0, 0}, error.what());
  }
}

std::vector<Diagnostic> Run::diagnostics() const {
  std::vector<Diagnostic> all;
  if (module) all = module->diagnostics;
  if (limit) all.push_back(*limit);
  for (const Fault& fault : derivation.faults) all.push_back(fault.diagnostic);
  put_in_source_order(all);
  return all;
}

bool Run::only_mends(const Run& before, const Diagnostic& mended, std::span<const Edit> edits) const {
  using Key = std::tuple<std::string_view, FileId, std::uint32_t>;
  const auto key = [](const Diagnostic& one) { return Key(one.code.name, one.span.file, one.span.begin); };
  std::multiset<Key> allowed;
  for (const Diagnostic& error : before.diagnostics()) allowed.insert(key(error));
  allowed.erase(key(mended));
  for (Diagnostic& error : diagnostics()) {
    if (error.span.file == file) error.span = {before.file, unedited(error.span.begin, edits), 0};
    if (allowed.extract(key(error)).empty()) return false;
  }
  return true;
}

}  // namespace cairn::local
