#include "explain/phrases.hpp"

#include <algorithm>

#include "base/describe.hpp"

namespace horario::detail {

Text cite_section(const Semester& semester, Id section) {
  const Row row = semester.sections[section].row;
  return row == 0 ? Text(section_label(semester, section))
                  : tr("{} (row {})", section_label(semester, section), row);
}

Text cite_rows(const Semester& semester, std::span<const Id> sections, std::size_t most) {
  const bool from_file = !sections.empty() && semester.sections[sections.front()].row != 0;
  std::vector<std::string> items;
  for (const Id id : sections)
    items.push_back(from_file ? std::to_string(semester.sections[id].row) : section_label(semester, id));
  // The parts of a section may share a row.
  items.erase(std::unique(items.begin(), items.end()), items.end());
  const std::size_t count = items.size();
  items.resize(std::min(count, most));
  Text list = joined(verbatim(items), ", ");
  if (count > most) list += " " + tr("and {} more", count - most);
  return from_file ? tr_n("row {1}", "rows {1}", count, list) : list;
}

Text cite_absence(const Semester& semester, const Unavailable& row) {
  const Text who = row.professor         ? Text(semester.professors[*row.professor])
                   : row.subject.empty() ? tr_for("starts a sentence", "Room {}", row.room)
                                         : as_text(row.subject, row.wording);
  return tr("{} is unavailable {}", who, meeting_text(row.span)) + cite_table("unavailable", row.row);
}

Text cite_travel(const Travel& row) {
  return tr("{} minutes between {} and {}", row.minutes, row.building, row.other_building) +
         cite_table("travel", row.row);
}

Text list_candidates(const Semester& semester, Id section) {
  return or_list(professor_texts(semester, semester.sections[section].candidates));
}

Text cite_window(const Window& window) {
  return meeting_text(window.span) + cite_table("windows", window.row);
}

Text with_features(const Semester& semester, std::span<const Id> features) {
  Texts names;
  for (const Id feature : features) names.emplace_back(semester.features[feature]);
  return names.empty() ? Text() : " " + tr_for("a room's features", "with {}", and_list(names));
}

Text join_some(Texts names, std::size_t most) {
  if (const std::size_t count = names.size(); count > most) {
    names.resize(most);
    names.push_back(tr("{} more", count - most));
  }
  return and_list(std::move(names));
}

Text paragraph(Text heading, const Texts& lines) {
  if (lines.empty()) return {};
  for (const Text& line : std::span(lines).first(std::min(lines.size(), most_lines)))
    heading += "\n  " + line;
  if (lines.size() > most_lines) heading += "\n  " + tr("and {} more", lines.size() - most_lines);
  return heading;
}

}  // namespace horario::detail
