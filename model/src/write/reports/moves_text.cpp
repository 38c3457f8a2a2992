// What changed since an earlier timetable, in words.
#include <fmt/core.h>

#include <horario/model/printable.hpp>
#include <horario/model/reports.hpp>
#include <horario/model/write.hpp>
#include <set>

#include "base/describe.hpp"
#include "base/parts.hpp"
#include "write/reports/place_text.hpp"

namespace horario {
namespace {

/// An extra row names a section that has since been dropped, or places one twice.
std::string extras_text(const Semester& semester, const Timetable& from) {
  using Name = std::pair<std::string_view, std::string_view>;
  if (from.extras.empty()) return {};
  std::set<Name> known;
  for (const Section& section : semester.sections) known.emplace(section.course, section.name);
  std::set<Name> dropped;
  std::string text;
  for (const auto& [course, section, row] : from.extras) {
    const std::string label = printable(detail::section_label(course, section));
    if (known.contains({course, section})) {
      text +=
          fmt::format("Ignored: row {} of the old timetable, which places {} a second time.\n", row, label);
    } else if (dropped.emplace(course, section).second) {
      text += fmt::format("Dropped: {} (row {} of the old timetable) is not in the semester.\n", label, row);
    }
  }
  return text;
}

}  // namespace

std::string moves_to_text(const Semester& semester, const Timetable& from, const Answer& answer,
                          [[maybe_unused]] const Language& language) {
  const auto label = [&](Id id) { return printable(detail::section_label(semester, id)); };
  const auto now = [&](Id id) {
    return printable(detail::place_text(semester, detail::present_place(answer.timetable, id)).english());
  };
  std::string text = extras_text(semester, from);
  for (Id id = 0; id < from.placements.size(); ++id) {
    if (from.placements[id].block.empty() && !answer.timetable.placements[id].block.empty())
      text += fmt::format("Added: {}, at {}.\n", label(id), now(id));
  }
  for (const Id id : answer.moved)
    text += fmt::format("Moved: {}, from {} to {}.\n", label(id),
                        printable(detail::place_text(semester, detail::present_place(from, id)).english()),
                        now(id));
  if (answer.moved.empty()) return text + "No section moved.\n";
  std::set<Id> sections;
  for (const Id id : answer.moved) sections.insert(detail::first_part(semester, id));
  const std::string parts =
      sections.size() == answer.moved.size() ? "" : fmt::format("{} parts of ", answer.moved.size());
  return text + fmt::format("{}{} moved, {}.\n", parts, detail::plural(sections.size(), "section"),
                            answer.fewest_moves ? "proved to be the fewest possible"
                                                : "the fewest found; that fewer cannot do is not proved");
}

}  // namespace horario
