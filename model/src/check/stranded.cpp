// Says which overlaps strand a cohort's sections, leaving out those that a student can avoid.
#include <algorithm>
#include <utility>

#include "base/describe.hpp"
#include "check/rules.hpp"

namespace horario::detail {
namespace {

using OpenSections = std::vector<std::vector<Id>>;  // By course.

constexpr std::size_t most_items_named = 12;

/// Blames the pair if it cannot be attended.
void blame_pair(const Schedule& schedule, Id a, Id b, SectionPairs& blamed) {
  if (schedule.exclude(a, b)) blamed.emplace(std::minmax(a, b));
}

/// Closes each section that overlaps all the open ones of another course, and blames those overlaps.
bool close_blocked_sections(const Schedule& schedule, OpenSections& open, SectionPairs& blamed) {
  const OpenSections before = open;
  for (std::size_t course = 0; course < before.size(); ++course) {
    for (const Id section : before[course]) {
      const auto clashes = [&](Id other) { return schedule.exclude(section, other); };
      for (std::size_t rival = 0; rival < before.size(); ++rival) {
        if (rival == course || !std::all_of(before[rival].begin(), before[rival].end(), clashes)) continue;
        for (const Id other : before[rival]) blamed.emplace(std::minmax(section, other));
        std::erase(open[course], section);
      }
    }
  }
  return open != before;
}

void blame_all_overlaps(const Schedule& schedule, const OpenSections& open, SectionPairs& blamed) {
  for (std::size_t course = 0; course < open.size(); ++course) {
    for (std::size_t rival = 0; rival < course; ++rival) {
      for (const Id section : open[course]) {
        for (const Id other : open[rival]) blame_pair(schedule, section, other, blamed);
      }
    }
  }
}

/// With electives or links: what a stranded section meets in a course that it cannot avoid, or else anywhere.
SectionPairs planned_overlaps(const Schedule& schedule, const CohortWeeks& weeks, const CohortPlan& plan) {
  SectionPairs blamed;
  for (const auto& member : weeks.members()) {
    for (Id course = 0; course < plan.courses.size() && weeks.stranded(member); ++course) {
      if (course == member.course ||
          (plan.courses[course].group != no_group && !plan.rules_out(member.section, course, std::nullopt)))
        continue;
      Ids left;
      for (const Id other : plan.courses[course].sections)
        if (!plan.rules_out(member.section, course, other) &&
            !plan.rules_out(other, member.course, member.section))
          left.push_back(other);
      if (std::ranges::all_of(left, [&](Id other) { return schedule.exclude(member.section, other); }))
        for (const Id other : left) blame_pair(schedule, member.section, other, blamed);
    }
  }
  if (!blamed.empty()) return blamed;
  for (const auto& member : weeks.members())
    for (const auto& other : weeks.members())
      if (weeks.stranded(member) && member.course != other.course)
        blame_pair(schedule, member.section, other.section, blamed);
  return blamed;
}

Text name_overlaps(const Schedule& schedule, const SectionPairs& pairs) {
  const Semester& semester = schedule.semester();
  Texts named;
  for (const auto& [a, b] : pairs) {
    if (named.size() == most_items_named) {
      named.push_back(tr_n("and {} more overlap", "and {} more overlaps", pairs.size() - named.size()));
      break;
    }
    named.push_back(schedule.clash(a, b) ? tr("{} overlaps {} on {}", section_label(semester, a),
                                              section_label(semester, b), schedule.shared_time(a, b))
                                         : describe_way(schedule, a, b));
  }
  return joined(named, "; ");
}

/// What the stranded go with; empty if nothing.
Text name_links(const Semester& semester, const CohortWeeks& weeks, const std::vector<Id>& stranded) {
  Texts links;
  for (const Id id : stranded) {
    if (weeks.plan() == nullptr || weeks.plan()->needs(id).empty() || links.size() == most_items_named)
      continue;
    links.push_back(tr("{} goes with {}", section_label(semester, id),
                       or_list(section_texts(semester, weeks.plan()->needs(id)))));
  }
  return and_list(std::move(links));
}

Text name_stranded(const Semester& semester, std::span<const Id> sections) {
  const std::size_t named = std::min(sections.size(), most_items_named);
  Texts labels = section_texts(semester, sections.first(named));
  if (named < sections.size())
    labels.push_back(tr_n("{} more section", "{} more sections", sections.size() - named));
  return and_list(std::move(labels));
}

}  // namespace

SectionPairs stranding_overlaps(const Schedule& schedule, const CohortWeeks& weeks) {
  if (const CohortPlan* plan = weeks.plan()) return planned_overlaps(schedule, weeks, *plan);
  OpenSections open(weeks.members().back().course + 1);
  for (const auto& member : weeks.members()) open[member.course].push_back(member.section);
  SectionPairs blamed;
  while (close_blocked_sections(schedule, open, blamed)) {
    if (std::any_of(open.begin(), open.end(), [](const auto& course) { return course.empty(); }))
      return blamed;
  }
  // What is stranded yet still open is so by several courses together, as with three courses in two times.
  const auto unexplained = [&](const CohortWeeks::Member& member) {
    const std::vector<Id>& course = open[member.course];
    return weeks.stranded(member) && std::count(course.begin(), course.end(), member.section) > 0;
  };
  if (std::any_of(weeks.members().begin(), weeks.members().end(), unexplained)) {
    blame_all_overlaps(schedule, open, blamed);
  }
  return blamed;
}

Violation explain_stranded(const Schedule& schedule, const Cohort& cohort, const CohortWeeks& weeks) {
  std::vector<Id> stranded;
  for (const auto& member : weeks.members()) {
    if (weeks.stranded(member)) stranded.push_back(member.section);
  }
  Text why = name_overlaps(schedule, stranding_overlaps(schedule, weeks));
  if (Text links = name_links(schedule.semester(), weeks, stranded); !links.empty())
    why += why.empty() ? std::move(links) : "; " + std::move(links);
  if (why.empty()) why = tr("another course that it takes has no section to go with that");
  Text names = name_stranded(schedule.semester(), stranded);
  Text message =
      stranded.size() == weeks.members().size()
          ? tr("{} has no complete week: {}. That strands {}", cohort_text(cohort), std::move(why),
               std::move(names))
          : tr("{} has no complete week for {}: {}", cohort_text(cohort), std::move(names), std::move(why));
  return violation("cohort", std::move(message), std::move(stranded), cohort_text(cohort).english());
}

}  // namespace horario::detail
