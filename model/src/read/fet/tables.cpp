#include "read/fet/tables.hpp"

#include <fmt/core.h>

#include "base/describe.hpp"
#include "base/ids.hpp"
#include "base/limits.hpp"
#include "base/strings.hpp"
#include "read/fet/rows.hpp"

namespace horario::detail::fet {
namespace {

Table table_of(const std::vector<Cells>& rows) {
  Table table;
  for (const Cells& row : rows) {
    for (const std::string& cell : row) table.add(cell);
    table.end_row(static_cast<Row>(table.rows() + 1));
  }
  return table;
}

InputProblem problem_of_fault(const std::string& path, const Fault& fault) {
  return problem_at(path, fault.line, fault.element, fault.value, fault.reason, fault.fix);
}

/// One that cannot be stated in full adds nothing.
void add_constraint(const Element& element, const std::string& path, Rows& rows, Problems& problems) {
  Constraint constraint(rows.file, element);
  const std::size_t rules = rows.rules.size();
  const std::size_t absences = rows.unavailable.size();
  try {
    if (!add_rule_on_rooms(constraint, rows) && !add_rule_on_activities(constraint, rows) &&
        !add_rule_on_people(constraint, rows))
      throw Unstated{};
    constraint.require_all_read();
  } catch (const Unstated& unstated) {
    rows.rules.resize(rules);
    rows.unavailable.resize(absences);
    const Text fix = constraint.is_hard()
                         ? tr("To solve without it, switch it off in FET or give it a weight below 100")
                         : tr("Its weight is below 100, so it is left out of the cost");
    (constraint.is_hard() ? problems.errors : problems.warnings)
        .push_back(problem_at(path, element.line, element.name, "", unstated.reason, fix));
  }
}

std::string structure_of(const Grid& grid, int duration) {
  return fmt::format("1x{}", duration * grid.period);
}

std::string names_cell(const Names& names, const std::vector<Id>& ids) {
  Cells shown;
  for (const Id id : ids) shown.push_back(names.shown(id));
  return cell_of(shown);
}

/// Its days, start, end and room.
Cells lock_cells(const File& file, const Activity& activity) {
  const std::string room = activity.room_lock == nullptr ? "" : file.rooms.shown(activity.room);
  if (activity.time_lock == nullptr) return {"", "", "", room};
  const auto [days, start, end] = file.grid.meeting_at(activity.slot, activity.duration);
  return {format_days(days), format_time(start), format_time(end), room};
}

/// FET leaves an activity without a room rather than fail a wish that is below 100%.
std::string prefers_cell(const File& file, std::vector<RoomWish> wishes) {
  std::ranges::stable_sort(wishes, std::greater(), &RoomWish::weight);
  if (wishes.empty() || wishes.front().weight == 100) return {};
  std::vector<Id> rooms;
  for (const RoomWish& wish : wishes)
    std::ranges::copy_if(wish.rooms, std::back_inserter(rooms), [&](Id room) { return !lists(rooms, room); });
  return names_cell(file.rooms, rooms) + "; none";
}

std::vector<Cells> sections_of(const Rows& rows) {
  const File& file = rows.file;
  std::vector<Cells> sections{{"course", "section", "professor", "program", "structure", "size", "tags",
                               "prefers", "days", "start", "end", "room"}};
  for (Id id = 0; id < file.activities.size(); ++id) {
    const Activity& activity = file.activities[id];
    std::vector<Id> sets;
    for (const Id cohort : activity.cohorts) sets.push_back(file.set_of_cohort[cohort]);
    Cells& row = sections.emplace_back(
        Cells{file.subjects.shown(activity.subject), activity.section,
              names_cell(file.teachers, activity.teachers), names_cell(file.sets, sets),
              structure_of(file.grid, activity.duration), std::to_string(activity.size),
              names_cell(file.tags, activity.tags), prefers_cell(file, rows.wishes[id])});
    std::ranges::move(lock_cells(file, activity), std::back_inserter(row));
    if (rows.wishes[id].empty() && file.rooms.size() != 0) row.back() = "none";
  }
  return sections;
}

std::vector<Cells> blocks_of(const File& file) {
  const Grid& grid = file.grid;
  std::set<int> durations;
  for (const Activity& activity : file.activities) durations.insert(activity.duration);
  std::vector<Cells> blocks{{"structure", "days", "start", "end", "notes"}};
  for (const int duration : durations)
    for (Id day = 0; day < grid.days.size(); ++day)
      for (Id hour = 0; hour + duration <= grid.hours.size(); ++hour) {
        const auto [days, start, end] = grid.meeting_at({day, hour}, duration);
        blocks.push_back({structure_of(grid, duration), format_days(days), format_time(start),
                          format_time(end),
                          fmt::format("{} {}", first_bytes(grid.days.own(day), 100),
                                      first_bytes(grid.hours.own(hour), 100))});
        require_at_most(blocks.size() - 1, limits::blocks, Counted::blocks);
      }
  return blocks;
}

std::vector<Cells> rooms_of(const File& file) {
  std::vector<Cells> rooms{{"room", "capacity", "building"}};
  for (Id id = 0; id < file.rooms.size(); ++id)
    if (const ListedRoom& room = file.room_list[id]; !room.is_virtual)
      rooms.push_back({file.rooms.shown(id), std::to_string(room.capacity), room.building});
  return rooms;
}

/// The cost is that of the file's own soft constraints, and nothing else.
std::vector<Cells> settings() {
  return {{"setting", "value"},
          {"cohorts take", "every section"},
          {"style", "compact"},
          {"passing time in minutes", "0"},
          {"cost per idle minute", "0"},
          {"cost per day on campus", "0"},
          {"cost per excess minute", "0"},
          {"cost per room choice", "0"},
          {"strain per section overlap", "0"}};
}

void warn_of_grid(const Grid& grid, const std::string& path, Problems& problems) {
  const Text fix = tr("The timetable is the same, and -o FILE.fet gives it in the file's own names");
  if (grid.renames_days())
    problems.warnings.push_back(
        problem_of(path, tr("has days that are shown as Monday and on, from \"{}\"", grid.days.own(0)), fix));
  if (!grid.tells_clock)
    problems.warnings.push_back(problem_of(
        path,
        tr("has hours that are not evenly spaced times, so they are shown as {} minutes each from {}",
           grid.period, format_time(grid.start_of(0))),
        fix));
}

}  // namespace

bool is_fet_path(std::string_view path) { return lower_case(path).ends_with(".fet"); }

std::shared_ptr<const Converted> convert(std::string bytes, const std::string& path, Problems& problems) {
  const std::size_t errors = problems.errors.size();
  std::shared_ptr<Converted> converted;
  try {
    converted = std::make_shared<Converted>(std::move(bytes));
  } catch (const Fault& fault) {
    problems.errors.push_back(problem_of_fault(path, fault));
    return nullptr;
  }
  const File& file = converted->file;
  Rows rows(file);
  std::vector<const Element*> constraints = file.constraints();
  std::ranges::stable_sort(constraints, {}, [](const Element* one) { return is_home_room(*one); });
  for (const Element* constraint : constraints) {
    try {
      add_constraint(*constraint, path, rows, problems);
    } catch (const Fault& fault) {
      problems.errors.push_back(problem_of_fault(path, fault));
    }
  }
  if (problems.errors.size() != errors) return nullptr;
  warn_of_grid(file.grid, path, problems);
  const auto add = [&](std::string_view name, const std::vector<Cells>& cells) {
    converted->tables.emplace_back(name, table_of(cells));
  };
  add("sections", sections_of(rows));
  add("blocks", blocks_of(file));
  add("rooms", rooms_of(file));
  add("unavailable", rows.unavailable);
  add("breaks", rows.breaks);
  add("rules", rows.rules);
  add("settings", settings());
  return converted;
}

std::optional<Table> locked_timetable(std::string bytes, const std::string& path, Problems& problems) {
  try {
    const File file(std::move(bytes));
    std::vector<Cells> rows{{"course", "section", "days", "start", "end", "room"}};
    for (const Activity& activity : file.activities) {
      Cells& row = rows.emplace_back(Cells{file.subjects.shown(activity.subject), activity.section});
      std::ranges::move(lock_cells(file, activity), std::back_inserter(row));
    }
    return table_of(rows);
  } catch (const Fault& fault) {
    problems.errors.push_back(problem_of_fault(path, fault));
    return std::nullopt;
  }
}

}  // namespace horario::detail::fet
