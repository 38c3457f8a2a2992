#include "solve/encoding.hpp"

#include <algorithm>
#include <random>

#include "rules/encode_rules.hpp"
#include "solve/loose.hpp"

namespace horario::detail {
namespace {

void deal_weeks(const Choices& choices, const std::vector<Ids>& courses, const GroupSink& sink) {
  boost::container::small_vector<Id, 32> week;
  std::size_t weeks = 0;
  for (const Ids& course : courses) weeks = std::max(weeks, course.size());
  for (std::size_t turn = 0; turn < weeks; ++turn) {
    week.clear();
    for (const Ids& course : courses)
      week.push_back(course[turn < course.size() ? turn : turn % course.size()]);
    for_each_group(choices, {week.data(), week.size()}, sink);
  }
}

/// Not std::shuffle, whose result differs between standard libraries.
std::vector<Ids> shuffle_sections(std::vector<Ids> courses, std::uint64_t seed) {
  std::minstd_rand random(static_cast<std::uint32_t>(seed * 0x9e3779b97f4a7c15 >> 32));
  for (Ids& course : courses)
    for (std::size_t left = course.size(); left > 1; --left)
      std::swap(course[left - 1], course[random() % left]);
  return courses;
}

}  // namespace

void for_each_group(std::span<const Occupant> occupants, const GroupSink& sink) {
  Weeks starts = 0;
  Weeks ends = 0;
  for (const auto& [var, weeks] : occupants) {
    starts |= weeks & ~(weeks << 1);
    ends |= weeks & ~(weeks >> 1);
  }
  // The sections running at once are most numerous just before one ends, if another has begun since.
  std::vector<Var> group;
  bool grown = false;
  for (Weeks week = 1; week != 0; week <<= 1) {
    grown = grown || (starts & week) != 0;
    if ((ends & week) == 0 || !std::exchange(grown, false)) continue;
    group.clear();
    for (const auto& [var, weeks] : occupants)
      if ((weeks & week) != 0) group.push_back(var);
    std::sort(group.begin(), group.end());
    group.erase(std::unique(group.begin(), group.end()), group.end());
    if (group.size() > 1) sink(group);
  }
}

void for_each_group(const Choices& choices, std::span<const Id> sections, const GroupSink& sink) {
  if (sections.size() < 2) return;
  if (choices.plain()) return sink(sections);
  boost::container::small_vector<Occupant, 32> occupants;
  for (const Id id : sections) occupants.push_back(occupant(choices, id));
  for_each_group({occupants.data(), occupants.size()}, sink);
}

void for_each_resource_group(const Choices& choices, const GroupSink& sink) {
  for (Id professor = 0; professor < choices.semester().professors.size(); ++professor)
    for_each_group(choices, choices.taught_by(professor), sink);
  for (const std::vector<Id>& sections : choices.sections_by_room()) for_each_group(choices, sections, sink);
}

void for_each_dealt_group(const Choices& choices, const GroupSink& sink) {
  for (const Cohort& cohort : choices.semester().cohorts) deal_weeks(choices, cohort.courses, sink);
}

void for_each_limit(const Choices& choices, const LimitSink& sink) {
  const Semester& semester = choices.semester();
  for (Id window = 0; window < semester.windows.size(); ++window) {
    if (!semester.windows[window].limit) continue;
    const auto limit = static_cast<std::uint32_t>(*semester.windows[window].limit);
    for (const Cohort& cohort : semester.cohorts) {
      if (cohort.courses.size() <= limit) continue;
      std::vector<engine::Use> uses;
      for (Id course = 0; course < cohort.courses.size(); ++course)
        for (const Id section : cohort.courses[course])
          for (const Choices::Reliance& reliance : choices.reliances(section)) {
            if (reliance.window != window) continue;
            if (uses.empty()) uses.reserve(2 * cohort.courses.size());
            uses.push_back({course, choices.class_of(section), reliance.blocks});
          }
      if (!uses.empty()) sink(limit, std::move(uses));
    }
  }
}

bool dealing_is_complete(const Cohort& cohort) {
  return std::count_if(cohort.courses.begin(), cohort.courses.end(),
                       [](const Ids& c) { return c.size() > 1; }) < 2;
}

std::vector<Id> pairable_cohorts(const Semester& semester) {
  std::vector<Id> cohorts;
  for (Id id = 0; id < semester.cohorts.size(); ++id)
    if (!dealing_is_complete(semester.cohorts[id])) cohorts.push_back(id);
  return cohorts;
}

Encoding encode(const Choices& choices, std::span<const Id> loose, std::uint64_t deal) {
  Encoding encoding{engine::Problem(choices.width()), {}};
  engine::Problem& problem = encoding.problem;
  problem.reserve(choices.classes());
  for (Var var = 0; var < choices.classes(); ++var)
    problem.add_variable(choices.open_to(choices.members(var)));
  const GroupSink add_group = [&](std::span<const Var> group) {
    problem.no_overlap(group, choices.overlap());
  };
  for_each_resource_group(choices, add_group);
  const std::vector<Cohort>& cohorts = choices.semester().cohorts;
  for (Id id = 0; id < cohorts.size(); ++id) {
    if (std::binary_search(loose.begin(), loose.end(), id) && !dealing_is_complete(cohorts[id]))
      add_loose_cohort(choices, cohorts[id], encoding);
    else if (deal != 0)
      deal_weeks(choices, shuffle_sections(cohorts[id].courses, deal * cohorts.size() + id), add_group);
    else
      deal_weeks(choices, cohorts[id].courses, add_group);
  }
  for_each_limit(choices, [&](std::uint32_t limit, std::vector<engine::Use> uses) {
    problem.at_most(limit, std::move(uses));
  });
  encode_rules(choices, problem);
  return encoding;
}

Encoding encode_complete(const Choices& choices) {
  return encode(choices, pairable_cohorts(choices.semester()));
}

}  // namespace horario::detail
