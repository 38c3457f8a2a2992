// The published page with the editor's scripts, and the data that those are sent.
#pragma once

#include <horario/model/options.hpp>
#include <span>

#include "write/json/json_writer.hpp"

namespace horario::detail {

/// `reading` tells this reading of the semester from later ones, which need the page loaded again.
[[nodiscard]] std::string live_page(std::string_view data, std::uint64_t reading, const Language& language);

/// The member `options`.
void write_live_options(JsonWriter& json, const Semester& semester, const Timetable& present,
                        std::span<const PlaceOption> options);
/// The member `clearing`.
void write_live_clearing(JsonWriter& json, const Semester& semester, const Timetable& present,
                         const Clearing& clearing);

}  // namespace horario::detail
