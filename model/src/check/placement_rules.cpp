// Rules on where a section may be put: pins, structures, windows and their limits.
#include <algorithm>

#include "base/describe.hpp"
#include "base/locks.hpp"
#include "check/rules.hpp"

namespace horario::detail {
namespace {

/// Finds a block among those of a structure, by binary search on its first meeting.
class StructureLookup {
 public:
  explicit StructureLookup(const Semester& semester)
      : semester_(&semester), sorted_(semester.structures.size()) {}

  bool holds(Id structure, const Block& block) {
    std::vector<Keyed>& entries = sorted_[structure];
    if (entries.empty()) sort(structure);
    const std::uint32_t key = key_of(block);
    auto entry = std::lower_bound(entries.begin(), entries.end(), Keyed{key} << 32);
    for (; entry != entries.end() && *entry >> 32 == key; ++entry) {
      if (semester_->blocks[static_cast<Id>(*entry)] == block) return true;
    }
    return false;
  }

 private:
  using Keyed = std::uint64_t;  // A key above a block's id.

  static std::uint32_t key_of(const Block& block) {
    if (block.empty()) return 0;
    return static_cast<std::uint32_t>(block[0].days << 22 | block[0].start << 11 | block[0].end);
  }

  void sort(Id structure) {
    const std::vector<Id>& blocks = semester_->structures[structure].blocks;
    std::vector<Keyed>& entries = sorted_[structure];
    entries.reserve(blocks.size());
    for (const Id block : blocks) entries.push_back(Keyed{key_of(semester_->blocks[block])} << 32 | block);
    std::sort(entries.begin(), entries.end());
  }

  const Semester* semester_;
  std::vector<std::vector<Keyed>> sorted_;
};

bool window_governs(const Window& window, const Section& section) {
  return section.term && window.first_term <= *section.term && *section.term <= window.last_term;
}

bool window_holds(const Window& window, const Block& block) {
  return std::all_of(block.begin(), block.end(), [&](const Meeting& meeting) {
    return (meeting.days & ~window.span.days) == 0 && window.span.start <= meeting.start &&
           meeting.end <= window.span.end;
  });
}

/// The first window that holds the section, provided that all those that do are limited.
const Window* window_relied_on(const Schedule& schedule, Id section) {
  const Window* first = nullptr;
  for (const Window& window : schedule.semester().windows) {
    if (!window_governs(window, schedule.semester().sections[section])) continue;
    if (!window_holds(window, schedule.block(section))) continue;
    if (!window.limit) return nullptr;
    if (first == nullptr) first = &window;
  }
  return first;
}

Text time_and_room(const Block& block, std::string_view room) {
  return joined({block.empty() ? Text() : tr_for("days and times", "on {}", block_text(block)),
                 room.empty() ? Text() : tr_for("room", "in {}", room)},
                " ");
}

Text section_meets(const Schedule& schedule, Id section, std::string_view room) {
  // Translators: A section, and then its time and room.
  return tr("{} meets {}", section_label(schedule.semester(), section),
            time_and_room(schedule.block(section), room));
}

Text section_meets(const Schedule& schedule, Id section) {
  return section_meets(schedule, section, schedule.room(section));
}

void check_pin(const Schedule& schedule, Id id, Violations& violations) {
  const Block& pin = schedule.pin(id);
  const std::string_view room = schedule.pinned_room(id);
  std::string_view elsewhere = room;
  for (const Stay& stay : room.empty() ? Stays() : schedule.stays(id))
    if (stay.room != room) elsewhere = stay.room;
  if ((pin.empty() || pin == schedule.block(id)) && elsewhere == room) return;
  violations.push_back(
      violation("pin",
                tr("{} but is pinned {}",
                   section_meets(schedule, id, elsewhere == room ? schedule.room(id) : elsewhere),
                   time_and_room(pin, room)),
                {id}));
}

void check_structure(const Schedule& schedule, Id id, StructureLookup& lookup, Violations& violations) {
  const Ids& structures = schedule.semester().sections[id].structures;
  const auto suits = [&](Id structure) { return lookup.holds(structure, schedule.block(id)); };
  if (structures.empty() || std::any_of(structures.begin(), structures.end(), suits)) return;
  Texts names;
  for (const Id structure : structures) names.emplace_back(schedule.semester().structures[structure].name);
  violations.push_back(violation(
      "structure", tr("{}, which is no block of structure {}", section_meets(schedule, id), or_list(names)),
      {id}));
}

void check_dates(const Schedule& schedule, Id id, Violations& violations) {
  const DateRange dates = schedule.semester().sections[id].dates;
  if ((days_of(schedule.block(id)) & ~days_within(dates)) == 0) return;
  violations.push_back(violation(
      "structure", tr("{}, but runs only on {}", section_meets(schedule, id), dates_text(dates)), {id}));
}

void check_window(const Schedule& schedule, Id id, Violations& violations) {
  const Section& section = schedule.semester().sections[id];
  const std::vector<Window>& windows = schedule.semester().windows;
  for (const Window& window : windows) {
    if (window_governs(window, section) && window_holds(window, schedule.block(id))) return;
  }
  Texts spans;
  for (const Window& window : windows) {
    if (window_governs(window, section)) spans.push_back(meeting_text(window.span));
  }
  if (spans.empty()) return;
  violations.push_back(violation("window",
                                 tr("{}, but term {} must fit within {}", section_meets(schedule, id),
                                    section.term.value_or(0), or_list(spans)),
                                 {id}));
}

void check_limit(const Schedule& schedule, const Cohort& cohort, const Window& window,
                 const std::vector<const Window*>& relied_on, Violations& violations) {
  const auto relies = [&](Id section) {
    return std::count(&relied_on[section], &relied_on[end_of_parts(schedule.semester(), section) - 1] + 1,
                      &window) != 0;
  };
  const auto courses = std::count_if(cohort.courses.begin(), cohort.courses.end(), [&](const Ids& course) {
    return std::any_of(course.begin(), course.end(), relies);
  });
  const int limit = window.limit.value_or(0);
  if (courses <= limit) return;
  std::vector<Id> sections;

  for (const Ids& course : cohort.courses) {
    std::copy_if(course.begin(), course.end(), std::back_inserter(sections), relies);
  }
  violations.push_back(
      violation("limit",
                tr("{} has {} in the window {}, which allows {}: {}", cohort_text(cohort), n_courses(courses),
                   meeting_text(window.span), limit, and_list(section_texts(schedule.semester(), sections))),
                sections, cohort_text(cohort).english()));
}

}  // namespace

void check_blocks(const Schedule& schedule, Violations& violations) {
  StructureLookup lookup(schedule.semester());
  for (Id section = 0; section < schedule.size(); ++section) {
    if (!schedule.placed(section)) continue;
    check_pin(schedule, section, violations);
    if (!schedule.pin(section).empty()) continue;
    check_structure(schedule, section, lookup, violations);
    check_dates(schedule, section, violations);
    check_window(schedule, section, violations);
  }
}

void check_classes(const Schedule& schedule, Violations& violations) {
  const Semester& semester = schedule.semester();
  std::vector<std::optional<Id>> first_member(semester.meets_with.size());
  for (Id section = 0; section < schedule.size(); ++section) {
    const std::optional<Id>& label = semester.sections[section].meets_with;
    if (!label || !schedule.placed(section)) continue;
    const Id first = first_member[*label].value_or(section);
    first_member[*label] = first;
    if (schedule.block(first) == schedule.block(section) && schedule.room(first) == schedule.room(section))
      continue;
    violations.push_back(
        violation("pin",
                  tr("{} and {}, but they are one class, \"{}\"", section_meets(schedule, first),
                     section_meets(schedule, section), semester.meets_with[*label]),
                  {first, section}));
  }
}

void check_parts(const Schedule& schedule, Violations& violations) {
  const Semester& semester = schedule.semester();
  for (Id b = 0; b < schedule.size() && !schedule.is_plain(); ++b) {
    for (Id a = first_part(semester, b); a < b; ++a) {
      if (may_be_pinned_together(semester.sections[a], semester.sections[b])) continue;
      if (semester.sections[a].own_days && semester.sections[b].own_days &&
          (days_of(schedule.block(a)) & days_of(schedule.block(b))) != 0) {
        violations.push_back(violation("structure",
                                       tr("{} and on {}, but needs different days for them",
                                          section_meets(schedule, a), block_text(schedule.block(b))),
                                       {a, b}));
        continue;
      }
      if (!schedule.clash(a, b)) continue;
      violations.push_back(violation(
          "structure",
          tr("{} has two meetings on {}", section_label(semester, a), schedule.shared_time(a, b)), {a, b}));
    }
  }
}

void check_limits(const Schedule& schedule, Violations& violations) {
  const Semester& semester = schedule.semester();
  const auto limited = [](const Window& window) { return window.limit.has_value(); };
  if (std::none_of(semester.windows.begin(), semester.windows.end(), limited)) return;
  std::vector<const Window*> relied_on(schedule.size());
  for (Id section = 0; section < schedule.size(); ++section) {
    if (schedule.placed(section)) relied_on[section] = window_relied_on(schedule, section);
  }
  for (const Window& window : semester.windows) {
    if (!limited(window)) continue;
    for (const Cohort& cohort : semester.cohorts)
      check_limit(schedule, cohort, window, relied_on, violations);
  }
}

}  // namespace horario::detail
