#include "exact/parts.hpp"

#include <algorithm>

namespace horario::detail {
namespace {

/// For each cohort, then each professor, then each house rule, then each pinned room: its classes that have a
/// choice.
std::vector<std::vector<Var>> free_circles(const Choices& choices, const Openings& openings) {
  std::vector<std::vector<Var>> circles;
  const auto add = [&](std::span<const Id> sections) {
    for (const Id section : sections) {
      const Var var = choices.class_of(section);
      std::vector<Var>& circle = circles.back();
      if (openings[var].size() > 1 && std::count(circle.begin(), circle.end(), var) == 0)
        circle.push_back(var);
    }
  };
  for (const Cohort& cohort : choices.semester().cohorts) {
    circles.emplace_back();
    for (const Ids& course : cohort.courses) add({course.data(), course.size()});
  }
  for (Id professor = 0; professor < choices.semester().professors.size(); ++professor) {
    circles.emplace_back();
    add(choices.taught_by(professor));
  }
  for (const Rule& rule : choices.semester().rules) {
    circles.emplace_back();
    for (const Ids& course : rule.courses) add({course.data(), course.size()});
  }
  for (const std::vector<Id>& sections : choices.sections_by_room()) {
    circles.emplace_back();
    add(sections);
  }
  return circles;
}

}  // namespace

Openings all_openings(const Choices& choices) {
  Openings openings;
  openings.reserve(choices.classes());
  for (Var var = 0; var < choices.classes(); ++var) openings.push_back(choices.open_to(choices.members(var)));
  return openings;
}

std::vector<FreePart> free_parts(const Choices& choices, const Openings& openings) {
  constexpr Id unseen = ~Id{0};
  const std::size_t terms = choices.semester().cohorts.size() + choices.semester().professors.size() +
                            choices.semester().rules.size();
  const std::vector<std::vector<Var>> circles = free_circles(choices, openings);
  const Lists<Id> circles_of(choices.classes(), [&](auto add) {
    for (Id id = 0; id < circles.size(); ++id)
      for (const Var var : circles[id]) add(var, id);
  });
  std::vector<FreePart> parts;
  std::vector<bool> reached(choices.classes());
  std::vector<Id> position(circles.size(), unseen);
  const auto enter = [&](Id circle, FreePart& part) {
    position[circle] = static_cast<Id>(part.terms.size());
    if (circle < terms) part.terms.push_back(circle);
    for (const Var var : circles[circle]) {
      if (!reached[var]) part.classes.push_back(var);
      reached[var] = true;
    }
  };
  for (Var root = 0; root < choices.classes(); ++root) {
    if (reached[root] || openings[root].size() < 2) continue;
    reached[root] = true;
    FreePart& part = parts.emplace_back();
    part.classes.push_back(root);
    for (std::size_t next = 0; next < part.classes.size(); ++next) {
      part.terms_of.emplace_back();
      for (const Id circle : circles_of[part.classes[next]]) {
        if (position[circle] == unseen) enter(circle, part);
        if (circle < terms) part.terms_of.back().push_back(position[circle]);
      }
    }
  }
  return parts;
}

}  // namespace horario::detail
