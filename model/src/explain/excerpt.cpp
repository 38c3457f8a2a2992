#include "explain/excerpt.hpp"

#include <algorithm>
#include <optional>
#include <span>
#include <string>
#include <utility>
#include <vector>

#include "base/courses.hpp"
#include "base/ids.hpp"
#include "base/parts.hpp"
#include "base/rule_text.hpp"
#include "base/ruled_sections.hpp"

namespace horario::detail {
namespace {

class Excerpt {
 public:
  Excerpt(const Semester& whole, std::span<const Id> sections, Rest rest)
      : whole_(whole), rest_(rest), position_(whole.sections.size(), left_out), head_(position_) {
    part_.rooms = whole.rooms;
    part_.features = whole.features;
    part_.blocks = whole.blocks;
    part_.structures = whole.structures;
    part_.professors = whole.professors;
    part_.meets_with = whole.meets_with;
    part_.windows = whole.windows;
    part_.unavailable = whole.unavailable;
    part_.travel = whole.travel;
    part_.weights = whole.weights;
    part_.sections.reserve(sections.size());
    for (const Id id : sections) add_section(id);
  }

  Semester take() && {
    for (Section& section : part_.sections)
      if (!renumber(section.goes_with, head_) && rest_ == Rest::wildcards) section.goes_with.clear();
    for (Unavailable& row : part_.unavailable) renumber(row.sections, position_);
    for (const Cohort& cohort : whole_.cohorts) add_cohort(cohort);
    for (const Rule& rule : whole_.rules) add_rule(rule);
    return std::move(part_);
  }

 private:
  static constexpr Id left_out = ~Id{0};

  /// Whether all of them are kept.
  template <class List>
  static bool renumber(List& ids, const std::vector<Id>& numbers) {
    const std::size_t before = ids.size();
    for (Id& id : ids) id = numbers[id];
    ids.erase(std::remove(ids.begin(), ids.end(), left_out), ids.end());
    return ids.size() == before;
  }

  void add_section(Id id) {
    position_[id] = static_cast<Id>(part_.sections.size());
    Section& section = part_.sections.emplace_back(whole_.sections[id]);
    const Id first = first_part(whole_, id);
    if (head_[first] == left_out) {
      head_[first] = position_[id];
      section.goes_with = whole_.sections[first].goes_with;
    }
    head_[id] = head_[first];
    if (section.part_of) section.part_of = head_[first];
  }

  Id add_wildcard(const std::string& course) {
    Section& wildcard = part_.sections.emplace_back();
    wildcard.course = course;
    wildcard.weeks = 0;
    wildcard.pin = part_.blocks.empty() ? Block{{1, 0, 1}} : part_.blocks.front();
    return static_cast<Id>(part_.sections.size() - 1);
  }

  /// An elective that is left out can still be taken in place of those that are not.
  void add_cohort(const Cohort& cohort) {
    const auto is_kept = [&](const Ids& course) {
      return std::ranges::any_of(course, [&](Id id) { return head_[id] != left_out; });
    };
    if (std::ranges::none_of(cohort.courses, is_kept)) return;
    Cohort kept{cohort.program, cohort.term, {}, cohort.electives};
    std::vector<int> spares(cohort.electives.size());
    for (Ids course : cohort.courses) {
      const std::string& name = whole_.sections[course.front()].course;
      const Id group = group_of(cohort.electives, name);
      if (!renumber(course, head_) && rest_ == Rest::wildcards &&
          (!course.empty() || (group != no_group && spares[group]++ < cohort.electives[group].take)))
        course.push_back(add_wildcard(name));
      if (!course.empty()) kept.courses.push_back(std::move(course));
    }
    part_.cohorts.push_back(std::move(kept));
  }

  /// A rule asks no more of fewer sections, unless it is about whole weeks. Of `cohort`, only whether there
  /// is one still means anything.
  void add_rule(Rule rule) {
    if (rest_ == Rest::wildcards && joins_parts(rule)) drop_split_sections(rule);
    const bool of_sections = is_about_choices(rule);
    if (of_sections && !is_about_whole_weeks(rule)) {
      rule.courses = whole_sections_of(whole_, rule);
      if (rest_ == Rest::wildcards) drop_loosened_sections(rule);
    }
    bool whole = true;
    for (Ids& course : rule.courses) {
      for (const Id id :
           of_sections ? with_their_parts(whole_, {course.data(), course.size()}) : std::vector<Id>())
        whole = whole && position_[id] != left_out;
      whole = renumber(course, of_sections ? head_ : position_) && whole;
    }
    const bool lifted = is_about_whole_weeks(rule) && rest_ == Rest::wildcards &&
                        (!whole || (rule.cohort && !keeps_links(rule)));
    std::erase_if(rule.courses, [&](const Ids& course) { return lifted || course.empty(); });
    part_.rules.push_back(std::move(rule));
  }

  /// Some parts of a section may break a rule that all of them keep.
  void drop_split_sections(Rule& rule) const {
    for (const RuledSection& section : ruled_sections(whole_, rule)) {
      const Ids& parts = section.parts;
      if (parts.size() == 1 || std::ranges::none_of(parts, [&](Id id) { return position_[id] == left_out; }))
        continue;
      for (Ids& course : rule.courses)
        course.erase(std::remove_if(course.begin(), course.end(), [&](Id id) { return lists(parts, id); }),
                     course.end());
    }
  }

  /// A section that has lost a part or a link could be attended beside more, which would make a load heavier.
  void drop_loosened_sections(Rule& rule) const {
    const auto is_left_out = [&](Id id) { return position_[id] == left_out; };
    const auto is_loosened = [&](Id id) {
      return std::ranges::any_of(with_their_parts(whole_, {&id, 1}), is_left_out) ||
             part_.sections[position_[id]].goes_with.size() != whole_.sections[id].goes_with.size();
    };
    for (Ids& course : rule.courses)
      course.erase(std::remove_if(course.begin(), course.end(), is_loosened), course.end());
  }

  /// Without a link there are further weeks for the rule to judge.
  [[nodiscard]] bool keeps_links(const Rule& rule) const {
    const Rule& original = whole_.rules[part_.rules.size()];
    for (Id course = 0; course < rule.courses.size(); ++course)
      for (Id i = 0; i < rule.courses[course].size(); ++i)
        if (part_.sections[rule.courses[course][i]].goes_with.size() !=
            whole_.sections[original.courses[course][i]].goes_with.size())
          return false;
    return true;
  }

  const Semester& whole_;
  Rest rest_;
  Semester part_;
  std::vector<Id> position_;
  std::vector<Id> head_;  ///< The position of the first part that is kept of its section.
};

}  // namespace

Semester excerpt(const Semester& semester, std::span<const Id> sections, Rest rest) {
  return Excerpt(semester, sections, rest).take();
}

Semester with_only(const Semester& semester, std::span<const Id> sections) {
  Semester part = excerpt(semester, sections, Rest::deleted);
  part.style = semester.style;
  part.strain = semester.strain;
  part.students = semester.students;
  return part;
}

Timetable narrowed_to(const Timetable& timetable, std::span<const Id> sections) {
  Timetable part;
  for (const Id id : sections) part.placements.push_back(timetable.placements.at(id));
  for (const auto& [id, meeting, room] : timetable.other_rooms)
    if (const auto at = position_in(sections, id)) part.other_rooms.push_back({*at, meeting, room});
  for (const auto [id, professor] : timetable.appointments)
    if (const auto at = position_in(sections, id)) part.appointments.push_back({*at, professor});
  for (const auto& [student, count, taken] : timetable.enrolments) {
    Enrolment& kept = part.enrolments.emplace_back(Enrolment{student, count, {}});
    for (const Id id : taken)
      if (const auto at = position_in(sections, id)) kept.sections.push_back(*at);
  }
  return part;
}

Timetable widened_from(Timetable part, std::span<const Id> sections, std::size_t count) {
  std::vector<Placement> placements(count);
  for (Id id = 0; id < sections.size(); ++id) placements[sections[id]] = std::move(part.placements[id]);
  part.placements = std::move(placements);
  for (Appointment& appointment : part.appointments) appointment.section = sections[appointment.section];
  for (Enrolment& enrolment : part.enrolments)
    for (Id& id : enrolment.sections) id = sections[id];
  return part;
}

std::vector<Id> enrolments_as_students(Semester& semester, Timetable& timetable) {
  std::vector<Id> origins;
  const std::vector<Student> groups = std::exchange(semester.students, {});
  for (Enrolment& enrolment : timetable.enrolments) {
    origins.push_back(std::exchange(enrolment.student, static_cast<Id>(semester.students.size())));
    Student& student =
        semester.students.emplace_back(Student{groups.at(origins.back()).name, {}, enrolment.count});
    for (const Id id : enrolment.sections) student.courses.push_back(semester.sections[id].course);
  }
  return origins;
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
