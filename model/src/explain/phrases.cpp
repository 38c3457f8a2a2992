#include "explain/phrases.hpp"

#include <fmt/core.h>

#include <bit>

#include "base/describe.hpp"

namespace horario::detail {

std::string cite_section(const Semester& semester, Id section) {
  const Row row = semester.sections[section].row;
  return section_label(semester, section) + (row == 0 ? "" : " (row " + std::to_string(row) + ')');
}

std::string cite_rows(const Semester& semester, std::span<const Id> sections, std::size_t most) {
  const bool from_file = !sections.empty() && semester.sections[sections.front()].row != 0;
  std::string list;
  for (const Id id : sections.first(std::min(sections.size(), most))) {
    if (!list.empty()) list += ", ";
    list += from_file ? std::to_string(semester.sections[id].row) : section_label(semester, id);
  }
  if (sections.size() > most) list += " and " + std::to_string(sections.size() - most) + " more";
  if (!from_file) return list;
  return (sections.size() == 1 ? "row " : "rows ") + list;
}

std::string cite_table(std::string_view table, Row row) {
  return row == 0 ? "" : " (" + std::string(table) + ", row " + std::to_string(row) + ')';
}

std::string cite_absence(const Semester& semester, const Unavailable& row) {
  return (row.professor         ? semester.professors[*row.professor]
          : row.subject.empty() ? "Room " + row.room
                                : row.subject) +
         " is unavailable " + format_meeting(row.span) + cite_table("unavailable", row.row);
}

std::string cite_travel(const Travel& row) {
  return fmt::format("{} minutes between {} and {}{}", row.minutes, row.building, row.other_building,
                     cite_table("travel", row.row));
}

std::string list_candidates(const Semester& semester, Id section) {
  std::vector<std::string> names;
  for (const Id id : semester.sections[section].candidates) names.push_back(semester.professors[id]);
  return join_list(names, "or");
}

std::string cite_window(const Window& window) {
  return format_meeting(window.span) + cite_table("windows", window.row);
}

std::string with_features(const Semester& semester, std::span<const Id> features) {
  std::vector<std::string> names;
  for (const Id feature : features) names.push_back(semester.features[feature]);
  return names.empty() ? "" : " with " + join_list(names);
}

std::string join_some(std::vector<std::string> names, std::size_t most) {
  if (const std::size_t count = names.size(); count > most) {
    names.resize(most);
    names.push_back(std::to_string(count - most) + " more");
  }
  return join_list(names);
}

}  // namespace horario::detail
