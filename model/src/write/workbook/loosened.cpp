#include "write/workbook/loosened.hpp"

#include <algorithm>
#include <map>

#include "base/describe.hpp"
#include "base/groups.hpp"
#include "base/names.hpp"
#include "base/parts.hpp"
#include "write/tables/section_cells.hpp"

namespace horario::detail {
namespace {

/// For each part, the sections that it is one class with, by their first parts.
std::vector<Ids> classmates(const Semester& semester) {
  std::vector<Ids> of_label(semester.meets_with.size());
  for (Id id = 0; id < semester.sections.size(); ++id) {
    const auto label = semester.sections[id].meets_with;
    if (label && (of_label[*label].empty() || of_label[*label].back() != first_part(semester, id)))
      of_label[*label].push_back(first_part(semester, id));
  }
  std::vector<Ids> mates;
  for (const Section& section : semester.sections)
    mates.push_back(section.meets_with ? of_label[*section.meets_with] : Ids());
  return mates;
}

/// Students choose among these, and must then take all the meetings of one.
std::vector<bool> chosen_whole(const Semester& semester) {
  std::vector<bool> whole(semester.sections.size());
  for (const Cohort& cohort : semester.cohorts)
    for (const Ids& course : cohort.courses)
      for (const Id id : course) whole[id] = whole[id] || course.size() > 1;
  return whole;
}

bool has_all(const Block& block, const Block& more) {
  Block both = block;
  for (const Meeting& meeting : more) unite(both, meeting);
  return both == block;
}

void absorb(Section& into, const Section& part) {
  for (const Meeting& meeting : part.pin) unite(into.pin, meeting);
  for (const Id professor : part.professors)
    if (std::ranges::count(into.professors, professor) == 0) into.professors.push_back(professor);
  into.weeks |= part.weeks;
  into.dates = {std::min(into.dates.first, part.dates.first), std::max(into.dates.last, part.dates.last)};
}

void merge_parts(const Semester& last, Loosened& next) {
  const std::vector<Ids> mates = classmates(last);
  const std::vector<bool> whole = chosen_whole(last);
  auto& sections = next.semester.sections;
  for (Id id = 0, start = 0; id < last.sections.size(); ++id) {
    const Section& part = last.sections[id];
    if (first_part(last, id) == id) start = next_id(sections);
    const auto takes_it = [&](const Section& kept) {
      if (kept.pin.empty() || part.pin.empty()) return false;
      const auto& people = kept.professors;
      const bool alike =
          std::is_permutation(people.begin(), people.end(), part.professors.begin(), part.professors.end());
      const bool same_time = kept.dates == part.dates && kept.weeks == part.weeks;
      return whole[first_part(last, id)] || (same_time && kept.pin == part.pin) ||
             (part.professors.empty() && covers(kept.dates, part.dates) && (part.weeks & ~kept.weeks) == 0 &&
              has_all(kept.pin, part.pin)) ||
             (same_time && alike &&
              mates[next.origins[static_cast<std::size_t>(&kept - sections.data())]] == mates[id]);
    };
    const auto kept = std::find_if(sections.begin() + start, sections.end(), takes_it);
    const Text was = placement_cell({part.pin, part.room});
    if (kept != sections.end()) {
      absorb(*kept, part);
      next.previously[static_cast<std::size_t>(kept - sections.begin())] += " + " + was;
      continue;
    }
    sections.push_back(part);
    sections.back().room.clear();
    if (part.part_of) sections.back().part_of = start;
    next.previously.push_back(was);
    next.origins.push_back(id);
  }
}

/// Parts with the same times are one class if they were, are cross-listed, or are of one section.
void label_classes(Semester& semester) {
  auto& sections = semester.sections;
  Groups classes(sections.size());
  std::map<std::tuple<int, Id, Block>, Id> first_with;
  for (Id id = 0; id < sections.size(); ++id) {
    const Section& section = sections[id];
    for (int kind = 0;
         const std::optional<Id>& tie : {section.meets_with, section.cross_list, section.part_of}) {
      if (tie && !section.pin.empty())
        classes.join(id, first_with.try_emplace({kind, *tie, section.pin}, id).first->second);
      ++kind;
    }
  }
  // One with no time of its own takes that of its class.
  std::vector<std::optional<Id>> of_label(semester.meets_with.size());
  for (const bool pinned : {true, false})
    for (Id id = 0; id < sections.size(); ++id) {
      const auto label = sections[id].meets_with;
      if (!label || sections[id].pin.empty() == pinned) continue;
      if (!of_label[*label]) of_label[*label] = id;
      if (!pinned) classes.join(id, of_label[*label].value_or(id));
    }
  std::vector<std::string> labels;
  std::map<std::string, int> uses;
  std::vector<std::optional<Id>> given(sections.size());
  for (Id id = 0; id < sections.size(); ++id) {
    const Id first = classes.first(id);
    if (first == id) continue;
    if (!given[first]) {
      const auto old = sections[first].meets_with;
      std::string label = old ? semester.meets_with[*old] : section_label(semester, first);
      if (const int count = ++uses[name_key(label)]; count > 1) label += " #" + std::to_string(count);
      given[first] = next_id(labels);
      labels.push_back(std::move(label));
    }
    given[id] = given[first];
  }
  for (Id id = 0; id < sections.size(); ++id) sections[id].meets_with = given[id];
  semester.meets_with = std::move(labels);
}

}  // namespace

Loosened loosened(const Semester& last_term) {
  Loosened next{last_term, {}, {}};
  next.semester.sections.clear();
  merge_parts(last_term, next);
  label_classes(next.semester);
  std::vector<Id> now(last_term.sections.size(), ~Id{0});
  for (Id id = 0; id < next.origins.size(); ++id) now[next.origins[id]] = id;
  for (Cohort& cohort : next.semester.cohorts)
    for (Ids& course : cohort.courses)
      for (Id& id : course) id = now[id];  // It lists only parts that start a new one.
  next.semester.rules.clear();
  return next;
}

}  // namespace horario::detail
