#include "server.hpp"

#include <event2/buffer.h>
#include <event2/event.h>
#include <event2/http.h>
#include <fmt/core.h>
#include <netinet/in.h>
#include <sys/random.h>
#include <sys/socket.h>
#include <unistd.h>

#include <array>
#include <csignal>
#include <system_error>

namespace horario::cli {
namespace {

// The page's requests are a few numbers. A browser may add the cookies of other programs on this computer.
constexpr std::size_t most_body_bytes = 1024;
constexpr std::size_t most_header_bytes = std::size_t{32} * 1024;
constexpr int idle_seconds = 30;

std::string random_key() {
  std::array<unsigned char, 16> bytes{};
  if (getentropy(bytes.data(), bytes.size()) != 0) throw std::system_error(errno, std::generic_category());
  std::string key;
  for (const unsigned char byte : bytes) key += fmt::format("{:02x}", byte);
  return key;
}

/// Takes as long wherever they differ.
bool is_same_secret(std::string_view given, std::string_view secret) {
  unsigned differences = given.size() == secret.size() ? 0 : 1;
  for (std::size_t i = 0; i < std::min(given.size(), secret.size()); ++i)
    differences |= static_cast<unsigned char>(given[i] ^ secret[i]);
  return differences == 0;
}

/// Our own socket, since libevent would ask the resolver even for a number. `port` becomes the one taken.
int listen_on_loopback(std::uint16_t& port) {
  sockaddr_in address{};
  address.sin_family = AF_INET;
  address.sin_port = htons(port);
  address.sin_addr.s_addr = htonl(INADDR_LOOPBACK);
  auto* const any = reinterpret_cast<sockaddr*>(&address);  // NOLINT(*-reinterpret-cast): as sockets want.
  socklen_t size = sizeof(address);
  const int listener = socket(AF_INET, SOCK_STREAM, 0);
  if (listener < 0 || evutil_make_listen_socket_reuseable(listener) != 0 ||
      evutil_make_socket_nonblocking(listener) != 0 || evutil_make_socket_closeonexec(listener) != 0 ||
      bind(listener, any, size) != 0 || listen(listener, SOMAXCONN) != 0 ||
      getsockname(listener, any, &size) != 0) {
    const Text why = detail::system_reason({errno, std::generic_category()});
    close(listener);
    detail::refuse("", tr("port {} cannot be opened ({})", port, why),
                   tr("Leave out --port, or choose another"));
  }
  port = ntohs(address.sin_port);
  return listener;
}

/// With a cached clock, the time that an answer took would count as the connection's idle time.
event_base* new_event_loop() {
  const std::unique_ptr<event_config, void (*)(event_config*)> config(event_config_new(), event_config_free);
  event_config_set_flag(config.get(), EVENT_BASE_FLAG_NO_CACHE_TIME);
  return event_base_new_with_config(config.get());
}

void send_reply(evhttp_request* request, int status, const char* type, std::string_view body) {
  const std::array<std::pair<const char*, const char*>, 5> headers{{{"Content-Type", type},
                                                                    {"Cache-Control", "no-store"},
                                                                    {"Referrer-Policy", "same-origin"},
                                                                    {"X-Content-Type-Options", "nosniff"},
                                                                    {"X-Frame-Options", "DENY"}}};
  for (const auto& [name, value] : headers)
    evhttp_add_header(evhttp_request_get_output_headers(request), name, value);
  evbuffer_add(evhttp_request_get_output_buffer(request), body.data(), body.size());
  evhttp_send_reply(request, status, nullptr, nullptr);
}

/// What to do for someone who was not admitted. It gives away nothing of the key.
Text advice_for(evhttp_request* request) {
  const char* const header = evhttp_find_header(evhttp_request_get_input_headers(request), "Host");
  const std::string_view host = header != nullptr ? header : "";
  if (host.substr(0, host.find(':')) == "localhost")
    return tr("Write 127.0.0.1 in place of localhost, as in the address that horario edit printed.");
  return tr("Open the whole address that horario edit printed.");
}

}  // namespace

Server::Server(std::uint16_t port, Console console)
    : events_(new_event_loop(), event_base_free),
      http_(events_ ? evhttp_new(events_.get()) : nullptr, evhttp_free),
      console_(std::move(console)),
      key_(random_key()) {
  if (!http_ || evhttp_accept_socket(http_.get(), listen_on_loopback(port)) != 0)
    detail::refuse("", tr("the server could not be started"), tr("Close some programs, and try again"));
  // A browser leaves out the usual port.
  host_ = port == 80 ? "127.0.0.1" : fmt::format("127.0.0.1:{}", port);
  evhttp_set_allowed_methods(http_.get(), EVHTTP_REQ_GET | EVHTTP_REQ_POST);
  evhttp_set_max_body_size(http_.get(), most_body_bytes);
  evhttp_set_max_headers_size(http_.get(), most_header_bytes);
  evhttp_set_timeout(http_.get(), idle_seconds);
  evhttp_set_gencb(
      http_.get(), [](evhttp_request* request, void* self) { static_cast<Server*>(self)->respond(request); },
      this);
}

void Server::run(Editor& editor) {
  editor_ = &editor;
  std::signal(SIGPIPE, SIG_IGN);  // A tab may close at any moment.
  const auto leave = [](evutil_socket_t, short, void* events) {
    event_base_loopbreak(static_cast<event_base*>(events));
  };
  std::vector<std::unique_ptr<event, void (*)(event*)>> signals;
  for (const int number : {SIGINT, SIGTERM})
    event_add(
        signals.emplace_back(evsignal_new(events_.get(), number, leave, events_.get()), event_free).get(),
        nullptr);
  event_base_dispatch(events_.get());
}

/// Another Host means that a web site's name has been pointed at this computer, and another Origin that a
/// site's page is calling.
bool Server::admits(evhttp_request* request, std::string_view path) const {
  const char* const host = evhttp_find_header(evhttp_request_get_input_headers(request), "Host");
  const char* const origin = evhttp_find_header(evhttp_request_get_input_headers(request), "Origin");
  return host != nullptr && host == host_ && (origin == nullptr || origin == "http://" + host_) &&
         is_same_secret(path.substr(0, key_.size() + 2), '/' + key_ + '/');
}

void Server::refuse(evhttp_request* request, int status, const Text& why) const {
  send_reply(request, status, "text/plain; charset=utf-8", why.in(console_.of_files()) + '\n');
}

void Server::respond(evhttp_request* request) {
  const std::string_view path = evhttp_request_get_uri(request);
  if (!admits(request, path)) return refuse(request, 403, advice_for(request));
  const std::string_view name = path.substr(key_.size() + 2);
  // No exception may pass through libevent.
  try {
    if (evhttp_request_get_command(request) == EVHTTP_REQ_GET)
      return name.empty() ? send_reply(request, 200, "text/html; charset=utf-8", editor_->page())
                          : refuse(request, 404, tr("There is no such page."));
    evbuffer* const input = evhttp_request_get_input_buffer(request);
    std::string body(evbuffer_get_length(input), '\0');
    evbuffer_remove(input, body.data(), body.size());
    const auto [status, json] = editor_->answer(name, body);
    send_reply(request, status, "application/json", json);
  } catch (const std::exception& error) {
    console_.tell_error(Text(error.what()));
    refuse(request, 500, Text(error.what()));
  }
}

}  // namespace horario::cli
