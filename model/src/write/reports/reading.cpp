#include "write/reports/reading.hpp"

#include <fmt/core.h>

#include "base/describe.hpp"
#include "base/flat_map.hpp"
#include "base/groups.hpp"
#include "base/parts.hpp"
#include "read/sheets/source.hpp"

namespace horario::detail {
namespace {

/// The sections that are one class, in some of their meetings or in all.
std::vector<std::vector<Id>> combined_sections(const Semester& semester) {
  Groups groups(semester.sections.size());
  FlatMap<std::uint64_t, Id> first_with;
  for (Id id = 0; id < semester.sections.size(); ++id) {
    const Id first = first_part(semester, id);
    const auto& section = semester.sections[id];
    if (section.meets_with)
      groups.join(first, first_with.try_emplace(*section.meets_with, first).first->second);
    if (section.cross_list)
      groups.join(first, first_with.try_emplace(~std::uint64_t{*section.cross_list}, first).first->second);
  }
  std::vector<std::vector<Id>> lists(semester.sections.size());
  for (Id id = 0; id < lists.size(); id = end_of_parts(semester, id)) lists[groups.first(id)].push_back(id);
  std::erase_if(lists, [](const std::vector<Id>& list) { return list.size() < 2; });
  return lists;
}

std::vector<std::string> calendar_terms(const Semester& semester) {
  FlatMap<std::string_view, bool> seen;
  std::vector<std::string> terms;
  for (const Section& section : semester.sections)
    if (!section.calendar_term.empty() && seen.try_emplace(section.calendar_term).second)
      terms.push_back(section.calendar_term);
  return terms;
}

/// The headings that were taken for each field.
std::vector<std::pair<std::string, std::vector<std::string>>> columns_by_field(const Semester& semester) {
  std::vector<std::pair<std::string, std::vector<std::string>>> fields;
  if (!semester.source || !semester.source->sections) return fields;
  for (auto& [field, heading] : semester.source->sections->columns_taken()) {
    if (fields.empty() || fields.back().first != field) fields.push_back({field, {}});
    fields.back().second.push_back(std::move(heading));
  }
  return fields;
}

/// The first few of `items`, and how many more there are.
Text some_of(const std::vector<std::string>& items, Marks<> between) {
  constexpr std::size_t most = 4;
  Texts shown;
  for (std::size_t i = 0; i < std::min(items.size(), most); ++i) shown.emplace_back(items[i]);
  if (items.size() > most) shown.push_back(tr("and {} more", items.size() - most));
  return joined(shown, between);
}

Text counts_read(const Semester& semester, const Coverage& coverage) {
  Text text = tr_n("Read {} section, {} with a time", "Read {} sections, {} with a time", coverage.sections,
                   coverage.timed) +
              "; " +
              and_list({tr_n("{} professor", "{} professors", coverage.professors), n_rooms(coverage.rooms),
                        tr_n("{} cohort", "{} cohorts", semester.cohorts.size())});
  if (const auto terms = calendar_terms(semester); terms.size() > 1)
    text += "; " + tr("{} calendar terms ({})", terms.size(), some_of(terms, ", "));
  return std::move(text) + ".";
}

/// `course, professor = "Teacher"`, in the names that --column takes.
std::string columns_read(const Semester& semester) {
  std::string columns;
  for (const auto& [field, headings] : columns_by_field(semester)) {
    columns += (columns.empty() ? "" : ", ") + field;
    if (headings.size() == 1 && plain_words(headings[0]) == field) continue;
    for (std::size_t i = 0; i < headings.size(); ++i)
      columns += fmt::format("{}\"{}\"", i == 0 ? " = " : " + ", headings[i]);
  }
  return columns;
}

}  // namespace

Texts reading_lines(const Semester& semester, const Coverage& coverage) {
  Texts lines{counts_read(semester, coverage)};
  if (const std::string columns = columns_read(semester); !columns.empty())
    lines.push_back(tr("Columns: {}.", columns));
  if (!semester.source || !semester.source->combined) return lines;
  std::vector<std::string> classes;
  for (const auto& list : combined_sections(semester)) {
    std::string& names = classes.emplace_back();
    for (const Id id : list) names.append(names.empty() ? "" : " = ").append(section_label(semester, id));
  }
  lines.push_back(tr("Taken as one class: {}. To keep sections apart, add --column \"meets with=\".",
                     some_of(classes, "; ")));
  return lines;
}

void write_reading(JsonWriter& json, const Semester& semester, const Coverage& coverage,
                   const WriteSection& section) {
  json.key("read").object([&] {
    json.member("sections", coverage.sections);
    json.member("timed", coverage.timed);
    json.member("professors", coverage.professors);
    json.member("rooms", coverage.rooms);
    json.member("cohorts", semester.cohorts.size());
    json.key("calendar_terms").values(calendar_terms(semester));
    json.key("combined").array(combined_sections(semester), [&](const std::vector<Id>& list) {
      json.array(list, section);
    });
    json.key("columns").object([&] {
      for (const auto& [field, headings] : columns_by_field(semester)) json.key(field).values(headings);
    });
  });
}

std::vector<std::pair<std::string_view, std::size_t>> counts_by_kind(const Report& report) {
  FlatMap<std::string_view, std::size_t> counts;
  for (const Violation& violation : report.violations) ++counts[violation.kind];
  if (report.unlisted_professor_clashes != 0) counts["professor"] += report.unlisted_professor_clashes;
  if (report.unlisted_room_clashes != 0) counts["room"] += report.unlisted_room_clashes;
  return {counts.begin(), counts.end()};
}

}  // namespace horario::detail
