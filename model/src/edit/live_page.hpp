// The published page with the editor's scripts, and the data that those are sent.
#pragma once

#include <horario/model/options.hpp>
#include <span>

#include "write/json/json_writer.hpp"

namespace horario::detail {

[[nodiscard]] std::string live_page(std::string_view data, const Language& language);

/// The member `options`.
void write_live_options(JsonWriter& json, const Semester& semester, const Timetable& present,
                        std::span<const PlaceOption> options);
/// The member `clearing`.
void write_live_clearing(JsonWriter& json, const Semester& semester, const Timetable& present,
                         const Clearing& clearing);

}  // namespace horario::detail
