#include <chrono>

#include "lsp/documents.hpp"
#include "lsp/positions.hpp"

namespace cairn::lsp {
namespace {

/// A server that takes longer than this for a check skips those of changes that are already overtaken.
constexpr std::chrono::milliseconds keystroke(50);

/// After so long without a message, the typist has paused.
constexpr std::chrono::milliseconds typing_pause(400);

/// Null if there is nothing at that path.
Json at_path(const Json& object, const char* path) {
  const Json::json_pointer pointer(path);
  return object.contains(pointer) ? object[pointer] : Json();
}

class Server {
 public:
  Server(const cli::Settings& settings, const cli::Console& console)
      : channel_(console), documents_(settings) {}

  /// Returns whether the client shut it down before it ended.
  bool run() {
    for (;;) {
      Documents::Open* stale =
          state_ == State::running && channel_.peek() == nullptr ? documents_.find_stale() : nullptr;
      if (stale != nullptr) {
        guarded(nullptr, [&] { publish(*stale); });
        continue;
      }
      Documents::Open* provisional = state_ == State::running ? documents_.find_provisional() : nullptr;
      if (provisional != nullptr && channel_.peek(typing_pause) == nullptr) {
        guarded(nullptr, [&] { confirm(*provisional); });
        continue;
      }
      const std::optional<Json> message = channel_.receive();
      if (!message || message->value("method", Json()) == "exit") return state_ == State::shut_down;
      handle(*message);
    }
  }

 private:
  enum class State : std::uint8_t { starting, running, shut_down };

  /// No message, however it fails, ends the server. Without an id, the failure is logged.
  template <typename Work>
  void guarded(const Json& id, const Work& work) {
    const auto complain = [&](Failure code, const std::string& message) {
      id.is_null() ? channel_.notify("window/logMessage", {{"type", 1}, {"message", message}})
                   : channel_.fail(id, code, message);
    };
    try {
      work();
    } catch (const Json::exception& error) {
      complain(Failure::invalid_parameters, error.what());
    } catch (const std::invalid_argument& error) {
      complain(Failure::invalid_parameters, error.what());
    } catch (const std::exception& error) {
      complain(Failure::internal, error.what());
    }
  }

  void handle(const Json& message) {
    const Json id = message.value("id", Json());
    const Json method = message.value("method", Json());
    if (!method.is_string()) {
      if (!message.contains("result") && !message.contains("error"))
        channel_.fail(id, Failure::invalid_request, "the message has no method");
      return;
    }
    static const Json none = Json::object();
    const Json& parameters = message.contains("params") ? message["params"] : none;
    guarded(id, [&] {
      if (!id.is_null()) {
        answer(id, method, parameters);
      } else if (state_ == State::running) {
        take_notice(method, parameters);
      }
    });
  }

  void answer(const Json& id, const std::string& method, const Json& parameters) {
    if (state_ == State::starting && method == "initialize")
      return channel_.reply(id, initialise(parameters));
    if (state_ == State::starting)
      return channel_.fail(id, Failure::not_initialised, "`initialize` must come first");
    if (state_ == State::shut_down || method == "initialize")
      return channel_.fail(
          id, Failure::invalid_request,
          state_ == State::shut_down ? "the server is shut down" : "the server is already initialised");
    while (Documents::Open* stale = documents_.find_stale()) publish(*stale);
    if (method == "shutdown") {
      state_ = State::shut_down;
      return channel_.reply(id, nullptr);
    }
    if (method != "textDocument/hover" && method != "textDocument/codeAction")
      return channel_.fail(id, Failure::unknown_method, "there is no method " + method);
    Documents::Open* document = documents_.find(parameters.at("textDocument").at("uri"));
    if (document == nullptr || !document->session) return channel_.reply(id, nullptr);
    if (method == "textDocument/hover")
      return channel_.reply(
          id, hover_at(*document, *document->session, parameters.at("position"), takes_markdown_));
    const Json kinds = at_path(parameters, "/context/only");
    const bool wants_fixes =
        !kinds.is_array() || std::find(kinds.begin(), kinds.end(), "quickfix") != kinds.end();
    channel_.reply(id, wants_fixes ? code_actions_in(*document, *document->session, parameters.at("range"))
                                   : Json::array());
  }

  Json initialise(const Json& parameters) {
    const Json formats = at_path(parameters, "/capabilities/textDocument/hover/contentFormat");
    takes_markdown_ =
        !formats.is_array() || std::find(formats.begin(), formats.end(), "markdown") != formats.end();
    can_watch_ =
        at_path(parameters, "/capabilities/workspace/didChangeWatchedFiles/dynamicRegistration") == true;
    state_ = State::running;
    return {{"capabilities",
             {{"positionEncoding", "utf-16"},
              {"textDocumentSync", {{"openClose", true}, {"change", 2}, {"save", true}}},
              {"hoverProvider", true},
              {"codeActionProvider", {{"codeActionKinds", Json::array({"quickfix"})}}}}},
            {"serverInfo", {{"name", "cairn"}, {"version", CAIRN_VERSION}}}};
  }

  void take_notice(const std::string& method, const Json& parameters) {
    if (method == "initialized" && can_watch_) {
      const Json watcher = {{"globPattern", "**/*.{yaml,yml,hs,lhs,hsi,ml,mli}"}};
      const Json registration = {{"id", "files"},
                                 {"method", "workspace/didChangeWatchedFiles"},
                                 {"registerOptions", {{"watchers", Json::array({watcher})}}}};
      channel_.send({{"id", "watch"},
                     {"method", "client/registerCapability"},
                     {"params", {{"registrations", Json::array({registration})}}}});
    } else if (method == "workspace/didChangeWatchedFiles" || method == "textDocument/didSave") {
      documents_.note_unknown_changes();
    } else if (method == "textDocument/didOpen") {
      const Json& item = parameters.at("textDocument");
      const std::string uri = item.at("uri");
      const std::string path = path_of(uri);
      publish(
          documents_.open({uri, path.empty() ? uri : path, item.at("text"), item.value("version", Json())},
                          item.value("languageId", "")));
    } else if (method == "textDocument/didChange") {
      change(parameters);
    } else if (method == "textDocument/didClose") {
      const std::string uri = parameters.at("textDocument").at("uri");
      documents_.close(uri);
      channel_.notify("textDocument/publishDiagnostics", {{"uri", uri}, {"diagnostics", Json::array()}});
    }
  }

  void change(const Json& parameters) {
    Documents::Open* document = documents_.find(parameters.at("textDocument").at("uri"));
    if (document == nullptr) throw std::invalid_argument("a document was changed that is not open");
    std::string text = document->text;
    for (const Json& edit : parameters.at("contentChanges")) {
      const bool is_whole = edit.value("range", Json()).is_null();
      const std::size_t start = is_whole ? 0 : offset_at(text, edit["range"].at("start"));
      const std::size_t end = is_whole ? text.size() : offset_at(text, edit["range"].at("end"));
      text.replace(std::min(start, end), std::max(start, end) - std::min(start, end),
                   edit.at("text").get<std::string>());
    }
    document->text = std::move(text);
    document->version = parameters["textDocument"].value("version", Json());
    documents_.note_change(document->path);
    if (!is_slow_ || channel_.peek() == nullptr) publish(*document);
  }

  void publish(Documents::Open& document) {
    const auto start = std::chrono::steady_clock::now();
    send(document, documents_.diagnose(document));
    is_slow_ = std::chrono::steady_clock::now() - start > keystroke;
  }

  void confirm(Documents::Open& document) {
    const Json before = std::exchange(document.provisional, nullptr);
    document.session->checked(document.text);
    if (Json now = documents_.diagnose(document); now != before) send(document, std::move(now));
  }

  void send(const Document& document, Json diagnostics) const {
    Json parameters = {{"uri", document.uri}, {"diagnostics", std::move(diagnostics)}};
    if (document.version.is_number()) parameters["version"] = document.version;
    channel_.notify("textDocument/publishDiagnostics", std::move(parameters));
  }

  Channel channel_;
  Documents documents_;
  State state_ = State::starting;
  bool takes_markdown_ = true;
  bool can_watch_ = false;
  bool is_slow_ = false;
};

}  // namespace
}  // namespace cairn::lsp

cairn::cli::Status cairn::cli::lsp_command(const Settings& settings, const Console& console) {
  // The protocol asks for 1 from a server that was not shut down first.
  return lsp::Server(settings, console).run() ? no_errors : errors_in_input;
}
