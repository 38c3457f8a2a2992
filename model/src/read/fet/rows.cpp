#include "read/fet/rows.hpp"

#include <fmt/core.h>

#include "base/describe.hpp"
#include "base/ids.hpp"
#include "base/limits.hpp"

namespace horario::detail::fet {
namespace {

/// The list in cells that a spreadsheet can hold. An empty one is one blank cell.
Cells short_cells(std::span<const std::string> items) {
  constexpr std::size_t longest = 30'000;
  Cells cells{""};
  for (const std::string& item : items) {
    if (!cells.back().empty() && cells.back().size() + item.size() > longest) cells.emplace_back();
    cells.back() += (cells.back().empty() ? "" : "; ") + item;
  }
  return cells;
}

std::string times_cell(const Block& times) {
  Cells items;
  for (const auto [days, start, end] : times)
    items.push_back(fmt::format("{} {}-{}", format_days(days), format_time(start), format_time(end)));
  return cell_of(items);
}

std::string cost_cell(bool is_hard, double cost) { return is_hard ? "" : fmt::format("{:g}", cost); }

std::string note_on(const Constraint& constraint) {
  return fmt::format("{}, line {}", constraint.element.name, constraint.element.line);
}

}  // namespace

std::string cell_of(std::span<const std::string> items) {
  std::string cell;
  for (const std::string& item : items) cell += (cell.empty() ? "" : "; ") + item;
  return cell;
}

Rows::Rows(const File& source)
    : file(source),
      teaches(source.teachers.size()),
      is_used(source.tags.size()),
      wishes(source.activities.size()),
      rules{{"rule", "courses", "tags", "professor", "program", "during", "rooms", "cost", "notes"}},
      unavailable{{"professor", "program", "room", "days", "from", "to", "cost", "notes"}},
      breaks{{"days", "from", "to"}} {
  for (const Activity& activity : file.activities) {
    for (const Id teacher : activity.teachers) teaches[teacher] = true;
    for (const Id tag : activity.tags) is_used[tag] = true;
  }
}

void Rows::spend(std::size_t steps) { require_at_most(spent_ += steps, limits::fet_links, Counted::links); }

void Rows::add_rule(const Constraint& constraint, const RuleRow& row) {
  constexpr std::size_t steps_a_row = 20;
  const bool is_hard = row.is_hard || constraint.is_hard();
  if (!is_hard && constraint.weight == 0) return;
  Cells rooms;
  for (const Id room : row.rooms) rooms.push_back(file.rooms.shown(room));
  const Who& who = row.who;
  for (const std::string& courses :
       row.binds_each_alone ? short_cells(who.courses) : Cells{cell_of(who.courses)})
    for (const std::string& programs : short_cells(who.programs)) {
      spend(steps_a_row + (courses.size() + programs.size()) / 8 + rooms.size());
      rules.push_back({row.rule, courses, cell_of(who.tags), cell_of(who.professors), programs,
                       times_cell(row.during), cell_of(rooms),
                       cost_cell(is_hard, constraint.weight * 60 / row.minutes_a_weight),
                       note_on(constraint)});
    }
}

void Rows::add_unavailable(const Constraint& constraint, std::string_view column, const Cells& names,
                           const Block& times) {
  if (constraint.weight == 0) return;
  spend(names.size() * times.size() * (column == "program" ? 20 : 1));
  for (const std::string& cell : short_cells(names))
    for (const auto [days, start, end] : times) {
      const auto in = [&](std::string_view own) { return column == own ? cell : ""; };
      unavailable.push_back({in("professor"), in("program"), in("room"), format_days(days),
                             format_time(start), format_time(end),
                             cost_cell(constraint.is_hard(), constraint.weight), note_on(constraint)});
    }
}

void Rows::add_breaks(const Block& times) {
  for (const auto [days, start, end] : times)
    breaks.push_back({format_days(days), format_time(start), format_time(end)});
}

Who Rows::who_are(std::span<const Id> activities) const {
  Who who;
  for (const Id id : activities) who.courses.push_back(file.label_of(id));
  return who;
}

std::string Rows::hours(int count, std::string_view what) const {
  const int minutes = count * file.grid.period;
  const std::string before = what.empty() ? "" : fmt::format("{} ", what);
  if (minutes % 60 != 0) return fmt::format("{} {}minutes", minutes, before);
  return fmt::format("{} {}{}", minutes / 60, before, minutes == 60 ? "hour" : "hours");
}

Filtered filter_activities(Constraint& constraint, Rows& rows) {
  const File& file = rows.file;
  const auto named = [&](std::string_view names, const Names& known) {
    const Element* element = constraint.find(names);
    return element == nullptr ? std::nullopt : std::optional(known.find(*element));
  };
  const auto number = [&](std::string_view name) {
    return constraint.find(name) == nullptr ? 0 : constraint.number(name);
  };
  const std::optional<Id> teacher = named("Teacher; Teacher_Name", file.teachers);
  const std::optional<Id> set = named("Students; Students_Name", file.sets);
  const std::optional<Id> subject = named("Subject; Subject_Name", file.subjects);
  const std::optional<Id> tag =
      named("Activity_Tag; Activity_Tag_Name; Subject_Tag; Subject_Tag_Name", file.tags);
  const int duration = number("Duration");
  const int component = number("Component_Number");

  Filtered found;
  rows.spend(file.activities.size() / 8);
  for (Id id = 0; id < file.activities.size(); ++id) {
    const Activity& activity = file.activities[id];
    const auto is_in_set = [&](Id cohort) {
      return std::ranges::binary_search(file.cohorts_of_set[set.value_or(0)], cohort);
    };
    if ((teacher && !lists(activity.teachers, *teacher)) || (subject && activity.subject != *subject) ||
        (tag && !lists(activity.tags, *tag)) || (duration != 0 && activity.duration != duration) ||
        (component != 0 && activity.component != component) ||
        (set && std::ranges::none_of(activity.cohorts, is_in_set)))
      continue;
    found.activities.push_back(id);
  }
  if (set || teacher || duration != 0 || component != 0 || (!subject && !tag)) {
    found.who = rows.who_are(found.activities);
    return found;
  }
  if (subject) found.who.courses = {file.subjects.shown(*subject)};
  if (tag) found.who.tags = {file.tags.shown(*tag)};
  return found;
}

}  // namespace horario::detail::fet
