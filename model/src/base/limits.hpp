// The most that is read. docs/limits.md states the same figures.
#pragma once

#include <cstddef>
#include <horario/model/semester.hpp>
#include <string>

#include "base/problems.hpp"

namespace horario::detail {

namespace limits {
inline constexpr std::size_t file_mib = 64;
inline constexpr std::size_t unpacked_mib = 256;
inline constexpr std::size_t xml_depth = 64;
inline constexpr std::size_t tag_bytes = 4 << 20;
inline constexpr std::size_t sheets = 65'536;
inline constexpr std::size_t rows = 1'048'576;
inline constexpr std::size_t columns = 16'384;
inline constexpr std::size_t cells = 16'000'000;
inline constexpr std::size_t errors_in_sheet = 100;
inline constexpr std::size_t sections = 200'000;
inline constexpr std::size_t blocks = 20'000;        ///< The overlap table takes this squared in bits.
inline constexpr std::size_t pinned_times = 50'000;  ///< To solve; they join the blocks in that table.
inline constexpr std::size_t staffed_blocks =
    50'000;                                         ///< To solve; the blocks, times a section's candidates.
inline constexpr std::size_t requests = 5'000'000;  ///< Of one student for one course.
inline constexpr std::size_t ruled_weeks = 10'000;  ///< Of a cohort with a rule that judges each of them.
inline constexpr std::size_t ruled_sections =
    20'000'000;  ///< Once for each rule and each person that it binds.
inline constexpr std::size_t fet_elements = 2'000'000;
inline constexpr std::size_t fet_hours = 288;
inline constexpr std::size_t fet_links =
    20'000'000;  ///< Between activities and the sets or filters that have them.
}  // namespace limits

/// Thrown within a decoder when it cannot go on. Whoever knows the file's name makes a problem of it.
struct Unreadable {
  Text reason;
  Text fix = tr("Open it in a spreadsheet and save it again as .xlsx");
};

/// What a file may have too many of.
enum class Counted : std::uint8_t {
  rows,
  columns,
  cells,
  merged_cells,
  sheet_bytes,
  sheets,
  strings,
  styles,
  xml_levels,
  tag_bytes,
  rooms,
  classes,
  blocks,
  xml_elements,
  links
};

[[noreturn]] void throw_too_many(std::size_t most, Counted what);

/// Throws Unreadable if `count` is more than `most`.
inline void require_at_most(std::size_t count, std::size_t most, Counted what) {
  if (count > most) throw_too_many(most, what);
}

void check_size(const Semester& semester, const std::string& path, Purpose purpose, Problems& problems);

}  // namespace horario::detail
