#include "compile/stand_ins.hpp"

#include <algorithm>

#include "base/describe.hpp"
#include "base/parts.hpp"

namespace horario::detail {
namespace {

Section stand_in_for(const Semester& semester, Id first) {
  Section whole = semester.sections[first];
  whole.professors.clear();
  whole.room.clear();
  whole.size = -1;
  for (const Id id : parts_taken_with(semester, first)) {
    const Section& part = semester.sections[id];
    for (const Meeting& meeting : part.pin) unite(whole.pin, meeting);
    whole.weeks |= part.weeks;
    whole.dates = {std::min(whole.dates.first, part.dates.first),
                   std::max(whole.dates.last, part.dates.last)};
  }
  whole.meets_with.reset();
  return whole;
}

/// Sections that are one class in all their parts have one class of stand-ins.
void join_stand_ins(const Semester& semester, const std::vector<Id>& stand_ins, Semester& tied) {
  const auto labels_of = [&](Id first) {
    std::vector<std::optional<Id>> labels{semester.sections[first].meets_with};
    for (const Id id : parts_taken_with(semester, first)) labels.push_back(semester.sections[id].meets_with);
    return labels;
  };
  std::vector<Id> leaders(semester.meets_with.size(), ~Id{0});
  for (Id id = 0; id < stand_ins.size(); ++id) {
    const auto label = semester.sections[id].meets_with;
    if (stand_ins[id] == 0 || !label) continue;
    if (leaders[*label] == ~Id{0}) {
      leaders[*label] = id;
      tied.sections[stand_ins[id]].meets_with = static_cast<Id>(tied.meets_with.size());
      tied.meets_with.push_back(semester.meets_with[*label]);
    } else if (const Section& leader = tied.sections[stand_ins[leaders[*label]]];
               labels_of(id) == labels_of(leaders[*label]) &&
               leader.pin == tied.sections[stand_ins[id]].pin) {
      tied.sections[stand_ins[id]].meets_with = leader.meets_with;
    }
  }
}

bool needs_stand_ins(const Semester& semester, const Ids& course) {
  // A limit counts courses, so they must not multiply.
  return course.size() > 1 || std::any_of(semester.windows.begin(), semester.windows.end(),
                                          [](const Window& window) { return window.limit.has_value(); });
}

void take_whole_sections(const Semester& semester, Semester& tied) {
  std::vector<Id> stand_ins(semester.sections.size());
  for (Cohort& cohort : tied.cohorts) {
    std::vector<Ids> added;
    for (Ids& course : cohort.courses) {
      for (Id& id : course) {
        const Ids parts = parts_taken_with(semester, id);
        if (!needs_stand_ins(semester, course)) {
          for (const Id part : parts) added.push_back({part});
        } else if (!parts.empty()) {
          if (stand_ins[id] == 0) {
            stand_ins[id] = static_cast<Id>(tied.sections.size());
            tied.sections.push_back(stand_in_for(semester, id));
          }
          id = stand_ins[id];
        }
      }
    }
    cohort.courses.insert(cohort.courses.end(), added.begin(), added.end());
  }
  join_stand_ins(semester, stand_ins, tied);
}

void keep_parts_apart(const Semester& semester, Semester& tied) {
  for (Id first = 0, end = 0; first < semester.sections.size(); first = end) {
    end = end_of_parts(semester, first);
    Ids pinned;
    Rule rule;
    for (Id id = first; id != end && end != first + 1; ++id)
      (semester.sections[id].pin.empty() ? rule.courses.emplace_back() : pinned).push_back(id);
    if (rule.courses.empty()) continue;
    if (!pinned.empty()) rule.courses.push_back(pinned);
    rule.subject = "the meetings of " + section_label(semester, first);
    tied.rules.push_back(std::move(rule));
  }
}

}  // namespace

std::unique_ptr<const Semester> with_parts_tied(const Semester& semester) {
  if (std::none_of(semester.sections.begin(), semester.sections.end(),
                   [](const Section& section) { return section.part_of.has_value(); }))
    return nullptr;
  auto tied = std::make_unique<Semester>(semester);
  take_whole_sections(semester, *tied);
  keep_parts_apart(semester, *tied);
  for (Section& section : tied->sections) section.part_of.reset();
  return tied;
}

std::unique_ptr<const Semester> with_parts_loose(const Semester& semester) {
  std::unique_ptr<Semester> loose;
  for (const Cohort& cohort : semester.cohorts)
    for (const Ids& course : cohort.courses)
      for (const Id id : needs_stand_ins(semester, course) ? course : Ids()) {
        const Section& first = semester.sections[id];
        const auto differs = [&](Id other) {
          const Section& part = semester.sections[other];
          return part.weeks != first.weeks || part.dates != first.dates || part.meets_with ||
                 first.meets_with;
        };
        if (std::ranges::none_of(parts_taken_with(semester, id), differs)) continue;
        if (!loose) loose = std::make_unique<Semester>(semester);
        for (Id part = id; part != end_of_parts(semester, id); ++part) loose->sections[part].part_of.reset();
      }
  return loose;
}

}  // namespace horario::detail
