#include "lsp/channel.hpp"

#include <algorithm>
#include <cctype>
#include <charconv>

#include "cairn/framework/limits.hpp"
#include "cairn/framework/text.hpp"

namespace cairn::lsp {
namespace {

constexpr std::string_view length_header = "content-length:";
constexpr std::size_t longest_headers = 4096;
constexpr int deepest_message = 100;
constexpr std::size_t most_waiting = 1000;

}  // namespace

std::optional<Json> Channel::receive() {
  while (peek() == nullptr && !is_closed_) read(cli::for_ever);
  if (waiting_.empty()) return std::nullopt;
  Json next = std::move(waiting_.front());
  waiting_.pop_front();
  return next;
}

const Json* Channel::peek(std::chrono::milliseconds patience) {
  while (waiting_.size() < most_waiting && read(waiting_.empty() ? patience : std::chrono::milliseconds())) {
  }
  return waiting_.empty() ? nullptr : &waiting_.front();
}

void Channel::send(Json message) const {
  message["jsonrpc"] = "2.0";
  const std::string body = message.dump(-1, ' ', false, Json::error_handler_t::replace);
  console_.out("Content-Length: " + std::to_string(body.size()) + "\r\n\r\n" + body);
}

bool Channel::read(std::chrono::milliseconds patience) {
  const std::optional<std::string> bytes = is_closed_ ? std::nullopt : console_.in(patience);
  is_closed_ = !bytes;
  if (!bytes || bytes->empty()) return false;
  buffer_ += *bytes;
  while (take_frame()) {
  }
  return true;
}

bool Channel::take_frame() {
  const auto header = std::search(
      buffer_.begin(), buffer_.end(), length_header.begin(), length_header.end(),
      [](char found, char wanted) { return std::tolower(static_cast<unsigned char>(found)) == wanted; });
  if (header == buffer_.end()) {
    buffer_.erase(0, buffer_.size() - std::min(buffer_.size(), length_header.size()));
    return false;
  }
  buffer_.erase(buffer_.begin(), header);
  const std::string_view headers = std::string_view(buffer_).substr(0, longest_headers);
  const std::size_t blank_line = std::min(headers.find("\n\r\n"), headers.find("\n\n"));
  if (blank_line == std::string_view::npos && headers.size() < longest_headers) return false;
  std::size_t length = 0;
  const std::size_t digits = std::min(headers.find_first_not_of(" \t", length_header.size()), headers.size());
  const bool has_length =
      std::from_chars(headers.data() + digits, headers.data() + headers.size(), length).ec == std::errc();
  if (blank_line == std::string_view::npos || !has_length || length > limits::file_bytes) {
    fail(nullptr, Failure::parse, "a header has no usable Content-Length");
    buffer_.erase(0, length_header.size());
    return true;
  }
  const std::size_t start = headers.find('\n', blank_line + 1) + 1;
  if (buffer_.size() - start < length) return false;
  std::string body = buffer_.substr(start, length);
  buffer_.erase(0, start + length);
  accept(std::move(body));
  return true;
}

void Channel::accept(std::string body) {
  Json message;
  try {
    // Some editors pass on the bytes of a file that is not UTF-8.
    message = Json::parse(decode_text(std::move(body)),
                          [](int depth, Json::parse_event_t /*event*/, Json& /*value*/) {
                            if (depth > deepest_message) throw std::runtime_error("it is nested too deeply");
                            return true;
                          });
  } catch (const std::exception& error) {
    return fail(nullptr, Failure::parse, std::string("cannot read a message: ") + error.what());
  }
  if (!message.is_object()) return fail(nullptr, Failure::invalid_request, "a message must be an object");
  if (message.value("method", Json()) != "$/cancelRequest" || !message["params"].contains("id"))
    return waiting_.push_back(std::move(message));
  const Json& id = message["params"]["id"];
  const auto request = std::ranges::find_if(waiting_, [&](const Json& other) {
    return other.contains("method") && other["method"] != "initialize" && other["method"] != "shutdown" &&
           other.contains("id") && other["id"] == id;
  });
  if (request == waiting_.end()) return;
  fail(id, Failure::cancelled, "the request was cancelled");
  waiting_.erase(request);
}

}  // namespace cairn::lsp
