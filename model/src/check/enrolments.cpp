// Each student has one section of each course that they ask for, and no section has more students than seats.
#include <algorithm>
#include <cstdint>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "base/courses.hpp"
#include "base/describe.hpp"
#include "check/rules.hpp"

namespace horario::detail {
namespace {

class EnrolmentJudge {
 public:
  EnrolmentJudge(const Schedule& schedule, Violations& violations)
      : schedule_(schedule),
        semester_(schedule.semester()),
        violations_(violations),
        seated_(schedule.size()),
        listed_(semester_.students.size()) {
    for (const Student& student : semester_.students) {
      figures_.count += student.count;
      for (const std::string& course : student.courses) unseated_[course] += student.count;
    }
  }

  void add(const Enrolment& enrolment) {
    const Student& student = semester_.students.at(enrolment.student);
    int& conflicts = figures_.conflicts_each.emplace_back();
    if ((listed_[enrolment.student] += enrolment.count) > student.count || enrolment.count < 1)
      return refuse(tr("{} has {}, but {} are enrolled", student.name,
                       n_students(static_cast<std::size_t>(student.count)), listed_[enrolment.student]),
                    {});
    std::vector<Id> taken;
    for (const Id id : enrolment.sections) {
      const std::string& course = semester_.sections.at(id).course;
      const auto twin =
          std::ranges::find_if(taken, [&](Id other) { return semester_.sections[other].course == course; });
      if (std::ranges::count(student.courses, course) == 0) {
        refuse(tr("{} has {}, but does not ask for it", student.name, label(id)), {id});
      } else if (twin != taken.end()) {
        refuse(tr("{} has both {} and {}", student.name, label(*twin), label(id)), {*twin, id});
      } else {
        taken.push_back(first_part(semester_, id));
        seated_[taken.back()] += enrolment.count;
        unseated_[course] -= enrolment.count;
      }
    }
    for (const Id id : taken) check_link(student, taken, id);
    conflicts = count_conflicts(with_their_parts(semester_, taken));
    figures_.conflicts += std::int64_t{conflicts} * enrolment.count;
    figures_.with_conflict += conflicts != 0 ? enrolment.count : 0;
  }

  StudentFigures finish(bool audit) && {
    for (Id id = 0; id < seated_.size(); ++id)
      if (const int seats = seats_of(semester_.sections[id]); seated_[id] > seats)
        violations_.push_back(violation(
            "seats",
            tr_for("students and seats", "{} has {} for {}", label(id),
                   n_students(static_cast<std::size_t>(seated_[id])), tr_n("{} seat", "{} seats", seats)),
            {id}));
    SectionsByCourse courses = sections_by_course(semester_);
    for (const auto& [course, count] : unseated_) {
      const Ids& sections = courses[course];
      if (count == 0 ||
          (audit && !std::ranges::all_of(sections, [&](Id id) { return schedule_.placed(id); })))
        continue;
      violations_.push_back(violation(
          "missing", tr_n("{} student has no seat in {}", "{} students have no seat in {}", count, course),
          {sections.begin(), sections.end()}));
    }
    return figures_;
  }

 private:
  [[nodiscard]] std::string label(Id id) const { return section_label(semester_, id); }

  void refuse(Text message, std::vector<Id> sections) {
    violations_.push_back(violation("enrolment", std::move(message), std::move(sections)));
  }

  void check_link(const Student& student, std::span<const Id> taken, Id id) {
    Texts wanted;
    for (const Id other : semester_.sections[id].goes_with) {
      if (std::ranges::count(taken, other) != 0) return;
      if (schedule_.placed(other) &&
          std::ranges::count(student.courses, semester_.sections[other].course) != 0)
        wanted.emplace_back(label(other));
    }
    if (!wanted.empty()) refuse(tr("{} has {} without {}", student.name, label(id), or_list(wanted)), {id});
  }

  [[nodiscard]] int count_conflicts(std::span<const Id> parts) const {
    int count = 0;
    for (auto a = parts.begin(); a != parts.end(); ++a)
      for (auto b = a + 1; b != parts.end(); ++b)
        count += schedule_.exclude(*a, *b) && first_part(semester_, *a) != first_part(semester_, *b) ? 1 : 0;
    return count;
  }

  const Schedule& schedule_;
  const Semester& semester_;
  Violations& violations_;
  StudentFigures figures_;
  std::vector<std::int64_t> seated_;  ///< In each section.
  std::vector<std::int64_t> listed_;  ///< Of each group.
  FlatMap<std::string_view, std::int64_t> unseated_;
};

}  // namespace

StudentFigures check_enrolments(const Schedule& schedule, std::span<const Enrolment> enrolments, bool audit,
                                Violations& violations) {
  if (schedule.semester().students.empty()) return {};
  EnrolmentJudge judge(schedule, violations);
  for (const Enrolment& enrolment : enrolments) judge.add(enrolment);
  return std::move(judge).finish(audit);
}

}  // namespace horario::detail
