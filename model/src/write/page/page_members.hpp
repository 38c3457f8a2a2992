// The parts of a page's data that semesters and the competitions share. docs/page.md gives their form.
#pragma once

#include "write/page/page_violations.hpp"

namespace horario::detail {

inline void write_meeting(JsonWriter& json, Days days, int start, int end, std::string_view room) {
  json.array([&] {
    for (const int number : {int{days}, start, end}) json.value(number);
    json.value(room);
  });
}

/// The members that every view has.
inline void write_view(JsonWriter& json, std::string_view kind, const std::string& name,
                       std::span<const Id> sections, const PageViolations& violations) {
  json.member("kind", kind);
  json.member("name", name);
  json.key("sections").values(sections);
  if (const auto shown = violations.of_view(kind, name, sections); !shown.empty())
    json.key("violations").values(shown);
}

}  // namespace horario::detail
