// Carries an Editor to a browser on this computer, and to nobody else.
#pragma once

#include <horario/model/editor.hpp>
#include <memory>
#include <string>

#include "console.hpp"

struct event_base;
struct evhttp;
struct evhttp_request;

namespace horario::cli {

class Server {
 public:
  /// Listens on loopback; port 0 is any free one. Throws InputError if it cannot.
  Server(std::uint16_t port, Console console);

  /// It holds the key.
  [[nodiscard]] std::string address() const { return "http://" + host_ + '/' + key_ + '/'; }
  /// Serves until Ctrl-C or SIGTERM.
  void run(Editor& editor);

 private:
  [[nodiscard]] bool admits(evhttp_request* request, std::string_view path) const;
  void respond(evhttp_request* request);
  void refuse(evhttp_request* request, int status, const Text& why) const;

  std::unique_ptr<event_base, void (*)(event_base*)> events_;
  std::unique_ptr<evhttp, void (*)(evhttp*)> http_;
  Console console_;
  std::string key_;
  std::string host_;
  Editor* editor_ = nullptr;
};

}  // namespace horario::cli
