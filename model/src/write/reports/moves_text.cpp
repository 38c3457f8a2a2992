// What changed since an earlier timetable, in words.
#include <horario/model/reports.hpp>
#include <set>

#include "base/describe.hpp"
#include "base/parts.hpp"
#include "write/reports/lines.hpp"
#include "write/reports/move_lines.hpp"
#include "write/reports/place_text.hpp"

namespace horario {
namespace detail {
namespace {

/// An extra row names a section that has since been dropped, or places one twice.
Texts lines_of_extras(const Semester& semester, const Timetable& from) {
  using Name = std::pair<std::string_view, std::string_view>;
  if (from.extras.empty()) return {};
  std::set<Name> known;
  for (const Section& section : semester.sections) known.emplace(section.course, section.name);
  std::set<Name> dropped;
  Texts lines;
  for (const auto& [course, section, row] : from.extras) {
    const std::string label = section_label(course, section);
    if (known.contains({course, section})) {
      lines.push_back(tr("Ignored: row {} of the old timetable, which places {} a second time.", row, label));
    } else if (dropped.emplace(course, section).second) {
      lines.push_back(tr("Dropped: {} (row {} of the old timetable) is not in the semester.", label, row));
    }
  }
  return lines;
}

Text count_of_moved_sections(const Semester& semester, const Answer& answer) {
  if (answer.moved.empty()) return tr("No section moved.");
  std::set<Id> sections;
  for (const Id id : answer.moved) sections.insert(first_part(semester, id));
  return count_of_moves_line(
      sections.size() == answer.moved.size()
          ? tr_n("{} section moved", "{} sections moved", sections.size())
          : tr("{} parts of {} moved", answer.moved.size(), n_sections(sections.size())),
      answer.fewest_moves);
}

Texts lines_of_moves(const Semester& semester, const Timetable& from, const Answer& answer) {
  const auto place = [&](const Timetable& timetable, Id id) {
    return place_text(semester, present_place(timetable, id));
  };
  Texts lines = lines_of_extras(semester, from);
  for (Id id = 0; id < from.placements.size(); ++id) {
    if (from.placements[id].block.empty() && !answer.timetable.placements[id].block.empty())
      lines.push_back(tr("Added: {}, at {}.", section_label(semester, id), place(answer.timetable, id)));
  }
  for (const Id id : answer.moved)
    lines.push_back(
        moved_line(Text(section_label(semester, id)), place(from, id), place(answer.timetable, id)));
  lines.push_back(count_of_moved_sections(semester, answer));
  return lines;
}

}  // namespace
}  // namespace detail

std::string moves_to_text(const Semester& semester, const Timetable& from, const Answer& answer,
                          const Language& language) {
  return detail::lines_of(detail::lines_of_moves(semester, from, answer), language);
}

}  // namespace horario
