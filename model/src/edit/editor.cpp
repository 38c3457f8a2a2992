#include <horario/model/editor.hpp>

#include <nlohmann/json.hpp>

#include "edit/session.hpp"

namespace horario {
namespace {

/// What is not there, or is no whole number, is left empty for the session to refuse.
detail::Request parse_request(std::string_view body) {
  const auto json = nlohmann::json::parse(body, nullptr, false);
  const auto number = [&](const char* key) -> std::optional<std::uint64_t> {
    const auto found = json.find(key);
    if (found == json.end() || !found->is_number_unsigned()) return {};
    return found->get<std::uint64_t>();
  };
  return {number("revision"), number("section"), number("option")};
}

}  // namespace

Editor::Editor(const Semester& semester, std::optional<Timetable> start, std::vector<std::string> outputs,
               std::vector<std::string> other_inputs, const Language& language)
    : session_(std::make_unique<detail::Session>(semester, std::move(start), std::move(outputs),
                                                 std::move(other_inputs), language)) {}

Editor::~Editor() = default;

void Editor::follow_semester(std::function<Semester()> read) { session_->follow_semester(std::move(read)); }

std::string Editor::page() { return session_->page(); }

Editor::Reply Editor::answer(std::string_view name, std::string_view body) {
  return session_->answer(name, parse_request(body));
}

std::string Editor::unsaved_file() { return session_->unsaved_file(); }

}  // namespace horario
