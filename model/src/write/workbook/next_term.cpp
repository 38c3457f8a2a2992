#include "write/workbook/next_term.hpp"

#include <fmt/core.h>

#include <bit>
#include <horario/model/check.hpp>
#include <horario/model/detail/problem.hpp>
#include <map>
#include <set>

#include "base/describe.hpp"
#include "base/parts.hpp"
#include "check/schedule.hpp"
#include "read/semester/lock_column.hpp"
#include "write/tables/table_rows.hpp"
#include "write/tables/timetable_table.hpp"
#include "write/workbook/loosened.hpp"

namespace horario::detail {
namespace {

using BlocksByStructure = std::map<std::string, std::set<Block>>;

bool is_at_night(const Block& block) {
  return std::any_of(block.begin(), block.end(),
                     [](const Meeting& meeting) { return meeting.start < 6 * 60; });
}

/// "3x50", or "2x50+1x110" for meetings of unequal length. A time at night is likely a slip, so it is set
/// apart from the others.
std::string shape_of(const Block& block) {
  std::map<int, int> meetings_by_length;
  for (const Meeting& meeting : block)
    meetings_by_length[meeting.end - meeting.start] += std::popcount(meeting.days);
  std::string shape;
  for (const auto& [length, count] : meetings_by_length)
    shape += fmt::format("{}{}x{}", shape.empty() ? "" : "+", count, length);
  return is_at_night(block) ? shape + " at night" : shape;
}

/// The section's structure cell. Adds the blocks that it stands for to `blocks`.
std::string derive_structure(const Semester& semester, const Section& section, BlocksByStructure& blocks) {
  if (!section.pin.empty()) {
    std::string shape = shape_of(section.pin);
    blocks[shape].insert(section.pin);
    return shape;
  }
  std::string names;
  for (const Id id : section.structures) {
    const Structure& structure = semester.structures[id];
    for (const Id block : structure.blocks) blocks[structure.name].insert(semester.blocks[block]);
    names += (names.empty() ? "" : "; ") + structure.name;
  }
  return names;
}

/// The hours at which a block may be offered.
struct Hours {
  std::set<Minute> starts;
  int latest = 20 * 60;
};

/// Each hour of the working day, and the commonest starts of last term.
Hours hours_of(const Semester& semester) {
  constexpr std::size_t most_starts = 16;
  Hours hours;
  std::map<Minute, int> uses;
  for (const Section& section : semester.sections) {
    for (const Meeting& meeting : is_at_night(section.pin) ? Block() : section.pin) {
      ++uses[meeting.start];
      hours.latest = std::max<int>(hours.latest, meeting.end);
    }
  }
  std::vector<std::pair<int, Minute>> commonest;
  for (const auto& [start, count] : uses) commonest.emplace_back(-count, start);
  std::sort(commonest.begin(), commonest.end());
  commonest.resize(std::min(commonest.size(), most_starts));
  for (const auto& entry : commonest) hours.starts.insert(entry.second);
  for (int hour = 8; hour <= 17; ++hour) hours.starts.insert(static_cast<Minute>(hour * 60));
  return hours;
}

/// `pin` so many days later, from `start`; empty if that leaves the hours, or takes it into a weekend.
Block shifted(const Block& pin, int days, Minute start, const Hours& hours) {
  constexpr unsigned weekdays = 0x1f;
  Block moved;
  for (const Meeting& meeting : pin) {
    const int first = meeting.start + start - pin.front().start;
    const int last = meeting.end + start - pin.front().start;
    const unsigned on = days < 0 ? unsigned{meeting.days} >> -days : unsigned{meeting.days} << days;
    if (first < *hours.starts.begin() || last > hours.latest ||
        (days != 0 && std::popcount(on & weekdays) != std::popcount(meeting.days)))
      return {};
    unite(moved, {static_cast<Days>(on), static_cast<Minute>(first), static_cast<Minute>(last)});
  }
  return moved;
}

/// The times of last term may leave no way out of its own clashes. So the pattern of a section that is in one
/// is also offered at other hours, and on other days.
void widen_for_clashes(const Semester& semester, BlocksByStructure& blocks) {
  // So many keep the search for the fewest moves quick.
  constexpr std::size_t enough = 4'000;
  const Hours hours = hours_of(semester);
  std::set<Block> clashing;
  for (const auto& violation : check(semester).violations) {
    for (const Id id : violation.sections) clashing.insert(semester.sections[id].pin);
  }
  // The parts of a section were no clash, but are now kept apart.
  for (Id id = 0; id < semester.sections.size(); ++id)
    for (Id other = std::max(first_part(semester, id), std::max(id, 64U) - 64); other < id; ++other)
      if (const Section& a = semester.sections[id], &b = semester.sections[other];
          a.pin != b.pin && share_a_minute(a.pin, b.pin) && days_within(shared_dates(a.dates, b.dates)) != 0)
        clashing.insert({a.pin, b.pin});
  clashing.erase(Block{});
  std::size_t count = 0;
  for (const auto& entry : blocks) count += entry.second.size();
  for (const int days : {0, 1, -1, 2, -2, 3, -3, 4, -4}) {
    for (const Block& pin : clashing) {
      std::set<Block>& offered = blocks[shape_of(pin)];
      std::set<Minute> starts = hours.starts;
      starts.insert(pin.front().start);
      for (const Minute start : starts) {
        if (count >= enough * (days == 0 ? 4 : 1)) break;
        if (const Block moved = shifted(pin, days, start, hours); !moved.empty())
          count += offered.insert(moved).second ? 1 : 0;
      }
    }
  }
}

Table blocks_table(const BlocksByStructure& structures) {
  Table table;
  add_table_row(table, {"block", "structure", "days", "start", "end"});
  int id = 0;
  for (const auto& [structure, blocks] : structures) {
    for (const Block& block : blocks) {
      ++id;
      for (const auto& [days, start, end] : block)
        add_table_row(
            table, {std::to_string(id), structure, format_days(days), format_time(start), format_time(end)});
    }
  }
  return table;
}

/// The heading of the column in which last term's timetable has its locks, if it has any. A column of that
/// name that holds more than yes and no is the user's own, and so is any in a semester's folder.
std::optional<std::string_view> heading_of_locks(const Semester& last_term) {
  if (!last_term.source || !last_term.source->sections || !last_term.source->folder.empty()) return {};
  const Sheet& sheet = *last_term.source->sections;
  // Locks take the first of "locked", "locked here", ... that was free, so theirs is the last that is taken.
  const std::string next_free = lock_heading(last_term);
  const std::size_t space = next_free.rfind(' ');
  if (space == std::string::npos) return {};
  const std::string taken = next_free.substr(0, space);
  Problems odd_cells;
  if (const Semester none; taken == lock_heading(none)) static_cast<void>(LockColumn(none, sheet, odd_cells));
  if (!odd_cells.warnings.empty()) return {};
  return sheet.heading(sheet.column_headed(taken).value_or(no_column));
}

/// The columns of last term's timetable that say nothing of its times, rooms and locks.
std::vector<std::size_t> lasting_columns(const Table& old, const Semester& last_term) {
  const auto locks = heading_of_locks(last_term);
  std::vector<std::size_t> columns;
  for (std::size_t column = 0; column < old.width(0); ++column) {
    const std::string_view heading = old.at(0, column);
    if (heading != locks && !place_in("structure; days; start; end; room; previously", heading))
      columns.push_back(column);
  }
  return columns;
}

/// The `columns` of a row of last term's timetable, then a new structure and blank times.
std::vector<std::string> cleared_row(const Table& old, std::size_t row,
                                     const std::vector<std::size_t>& columns, const std::string& structure,
                                     const std::string& previously) {
  std::vector<std::string> cells;
  for (const std::size_t column : columns) cells.emplace_back(old.at(row, column));
  cells.push_back(structure);
  for (const char* heading : {"days", "start", "end"}) cells.emplace_back(row == 0 ? heading : "");
  cells.push_back(previously);
  return cells;
}

}  // namespace

NextTerm next_term(const Semester& last_term, const Language& language) {
  const auto [semester, previously, origins] = loosened(last_term);
  const Timetable last = pinned_timetable(semester);
  const Table old = timetable_table(semester, last, TableUse::next_term);
  const auto columns = lasting_columns(old, last_term);
  NextTerm next;
  for (Table* table : {&next.sections, &next.arranged})
    add_table_row(*table, cleared_row(old, 0, columns, "structure", "previously"));
  BlocksByStructure blocks;
  std::size_t row = 1;
  for (Id id = 0; id < semester.sections.size(); ++id) {
    std::string structure = derive_structure(semester, semester.sections[id], blocks);
    // The terms of a sum were one row.
    const Id first = id;
    while (id + 1 < semester.sections.size() && row_holder(semester, last, id + 1) == first)
      structure += '+' + derive_structure(semester, semester.sections[++id], blocks);
    if (structure.empty()) next.set_aside.push_back(origins[id]);
    add_table_row(structure.empty() ? next.arranged : next.sections,
                  cleared_row(old, row, columns, structure, previously[id].in(language)));
    row += std::max<std::size_t>(1, semester.sections[id].pin.size());
  }
  if (blocks.empty())
    refuse("", tr("no section of last term has a time"),
           tr("Give --from a timetable with days, start and end"));
  widen_for_clashes(semester, blocks);
  next.blocks = blocks_table(blocks);
  return next;
}

}  // namespace horario::detail
