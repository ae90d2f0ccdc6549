#pragma once

#include "lsp/channel.hpp"
#include "lsp/session.hpp"

// What the server says of one document, in the protocol's terms.
namespace cairn::lsp {

struct Document {  // NOLINT(bugprone-exception-escape): a JSON value allocates as it is destroyed.
  std::string uri;
  std::string path;
  /// As the editor has it.
  std::string text;
  Json version;
};

/// An error in another file stands at the start of the document, with its real place as a related one.
Json diagnostics_of(const Document& document, const Findings& findings);
/// Null where nothing has a type.
Json hover_at(const Document& document, Session& session, const Json& position, bool takes_markdown);
Json code_actions_in(const Document& document, Session& session, const Json& range);

}  // namespace cairn::lsp
