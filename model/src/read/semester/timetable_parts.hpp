// Rows of a timetable, shared out among the parts of their section.
#pragma once

#include <horario/model/timetable.hpp>

#include "read/sheets/section_parts.hpp"

namespace horario::detail {

/// Places the section that starts at `first` if its `rows` are as Horario writes them: a whole block for each
/// part in turn.
[[nodiscard]] bool place_in_order(const Semester& semester, Id first, std::span<const std::size_t> rows,
                                  const Sheet& sheet, PartReader& reader, IdByName& rooms,
                                  Timetable& timetable);

/// Places the section that starts at `first` as `read` says. Each meeting goes to the part that it is most
/// like. `names` are the professors of `read`, and `rooms` has the first spelling of each room.
void place_parts(const Semester& semester, Id first, const SectionParts& read, const Sheet& sheet,
                 const std::vector<std::string>& names, IdByName& rooms, Timetable& timetable);

/// Whether `block` has the hours of `meeting` on any of its days.
[[nodiscard]] bool holds_meeting(const Block& block, const Meeting& meeting);

/// Whether `block` is the section's pin, or without one a block of its structures.
[[nodiscard]] bool is_offered(const Semester& semester, const Section& section, const Block& block);

}  // namespace horario::detail
