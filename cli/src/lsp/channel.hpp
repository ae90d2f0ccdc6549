#pragma once

#include <deque>
#include <nlohmann/json.hpp>
#include <optional>

#include "commands.hpp"

namespace cairn::lsp {

using Json = nlohmann::json;

/// The codes of JSON-RPC and of the protocol.
enum class Failure : int {
  parse = -32700,
  invalid_request = -32600,
  unknown_method = -32601,
  invalid_parameters = -32602,
  internal = -32603,
  not_initialised = -32002,
  cancelled = -32800,
};

/// JSON-RPC messages with their headers. It answers what is malformed, and finds the next header after it. It
/// also answers a request that is cancelled while it waits.
class Channel {
 public:
  explicit Channel(const cli::Console& console) : console_(console) {}

  /// The next message, an object; nothing at the end of the input.
  std::optional<Json> receive();
  /// The same without taking it; null if none comes in that time.
  const Json* peek(std::chrono::milliseconds patience = {});

  void reply(const Json& id, Json result) const { send({{"id", id}, {"result", std::move(result)}}); }
  void fail(const Json& id, Failure code, const std::string& message) const {
    send({{"id", id}, {"error", {{"code", static_cast<int>(code)}, {"message", message}}}});
  }
  void notify(const std::string& method, Json parameters) const {
    send({{"method", method}, {"params", std::move(parameters)}});
  }
  void send(Json message) const;

 private:
  /// Returns whether any bytes came.
  bool read(std::chrono::milliseconds patience);
  bool take_frame();
  void accept(std::string body);

  const cli::Console& console_;
  std::string buffer_;
  std::deque<Json> waiting_;
  bool is_closed_ = false;
};

}  // namespace cairn::lsp
