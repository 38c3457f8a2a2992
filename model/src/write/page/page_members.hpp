// The parts of a page's data that semesters and the competition share. docs/page.md gives their form.
#pragma once

#include "write/json/common_members.hpp"

namespace horario::detail {

inline void write_meeting(JsonWriter& json, Days days, int start, int end, std::string_view room) {
  json.array([&] {
    for (const int number : {int{days}, start, end}) json.value(number);
    json.value(room);
  });
}

/// The members that every view has.
inline void write_view(JsonWriter& json, std::string_view kind, std::string_view name,
                       std::span<const Id> sections) {
  json.member("kind", kind);
  json.member("name", name);
  json.key("sections").values(sections);
}

}  // namespace horario::detail
