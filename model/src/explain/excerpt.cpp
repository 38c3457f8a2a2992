#include "explain/excerpt.hpp"

#include <algorithm>

namespace horario::detail {
namespace {

constexpr Id left_out = ~Id{0};

Id add_wildcard(Semester& part) {
  Section& wildcard = part.sections.emplace_back();
  wildcard.weeks = 0;
  wildcard.pin = part.blocks.empty() ? Block{{1, 0, 1}} : part.blocks.front();
  return static_cast<Id>(part.sections.size() - 1);
}

void add_cohort_excerpt(const Cohort& cohort, const std::vector<Id>& position, Rest rest, Semester& part) {
  std::vector<Ids> courses;
  for (const Ids& course : cohort.courses) {
    Ids kept;
    for (const Id id : course)
      if (position[id] != left_out) kept.push_back(position[id]);
    if (kept.empty()) continue;
    if (rest == Rest::wildcards && kept.size() < course.size()) kept.push_back(add_wildcard(part));
    courses.push_back(std::move(kept));
  }
  if (!courses.empty()) part.cohorts.push_back({cohort.program, cohort.term, std::move(courses)});
}

/// A rule asks no more of fewer sections. Of `cohort`, only whether there is one still means anything.
Rule rule_excerpt(Rule rule, const std::vector<Id>& position) {
  for (Ids& course : rule.courses) {
    for (Id& id : course) id = position[id];
    course.erase(std::remove(course.begin(), course.end(), left_out), course.end());
  }
  std::erase_if(rule.courses, [](const Ids& course) { return course.empty(); });
  return rule;
}

}  // namespace

Semester excerpt(const Semester& semester, std::span<const Id> sections, Rest rest) {
  Semester part;
  part.rooms = semester.rooms;
  part.features = semester.features;
  part.blocks = semester.blocks;
  part.structures = semester.structures;
  part.professors = semester.professors;
  part.meets_with = semester.meets_with;
  part.windows = semester.windows;
  part.unavailable = semester.unavailable;
  std::vector<Id> position(semester.sections.size(), left_out);
  part.sections.reserve(sections.size());
  for (const Id id : sections) {
    position[id] = static_cast<Id>(part.sections.size());
    part.sections.push_back(semester.sections[id]);
  }
  for (const Cohort& cohort : semester.cohorts) add_cohort_excerpt(cohort, position, rest, part);
  for (const Rule& rule : semester.rules) part.rules.push_back(rule_excerpt(rule, position));
  part.weights = semester.weights;
  return part;
}

bool is_placeable(const Semester& semester) {
  const auto has_blocks = [](const Section& s) { return !s.pin.empty() || !s.structures.empty(); };
  std::vector<bool> class_has_blocks(semester.meets_with.size());
  for (const Section& section : semester.sections)
    if (section.meets_with && has_blocks(section)) class_has_blocks[*section.meets_with] = true;
  return std::all_of(semester.sections.begin(), semester.sections.end(), [&](const Section& section) {
    return section.meets_with ? class_has_blocks[*section.meets_with] : has_blocks(section);
  });
}

}  // namespace horario::detail
