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

/// The members that every view has. Its address holds its English name, and so is the same in every language.
inline void write_view(JsonWriter& json, std::string_view kind, const Text& name,
                       std::span<const Id> sections, const PageViolations& violations) {
  json.member("kind", kind);
  const std::string english = name.english();
  json.member("name", name);
  if (name.in(json.language()) != english) json.member("key", english);
  json.key("sections").values(sections);
  if (const auto shown = violations.of_view(kind, english, sections); !shown.empty())
    json.key("violations").values(shown);
}

}  // namespace horario::detail
