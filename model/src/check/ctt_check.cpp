#include "check/ctt_check.hpp"

#include <algorithm>
#include <map>
#include <set>

#include "check/violation.hpp"

namespace horario::detail::ctt {
namespace {

/// The lectures of one room, teacher or curriculum, by time.
using Diary = std::map<Id, std::vector<Id>>;

class LectureJudge {
 public:
  LectureJudge(const Problem& problem, const Solution& solution)
      : problem_(problem), lectures_(solution.lectures), placed_(problem.courses.size()) {}

  competition::Report report() && {
    std::vector<Diary> rooms(problem_.rooms.size());
    for (Id id = 0; id < lectures_.size(); ++id) {
      if (lectures_[id].time == none) continue;
      placed_[lectures_[id].course].push_back(id);
      rooms[lectures_[id].room][lectures_[id].time].push_back(id);
    }
    for (Id id = 0; id < placed_.size(); ++id) check_course(id);
    for (Id id = 0; id < rooms.size(); ++id)
      check_clashes("room", tr_for("in a sentence", "room {}", problem_.rooms[id].id), rooms[id]);
    // Two lectures of one course have one teacher.
    for (const Group& teacher : problem_.teachers)
      check_clashes("teacher", tr_for("in a sentence", "teacher {}", teacher.id), diary_of(teacher));
    for (const Group& curriculum : problem_.curricula) {
      const Diary diary = diary_of(curriculum);
      check_clashes("curriculum", tr_for("in a sentence", "curriculum {}", curriculum.id), diary,
                    curriculum.id);
      count_isolated(diary);
    }
    report_.curriculum = parts_;
    if (report_.valid())
      report_.cost = parts_.extra_students + missing_day_cost * parts_.missing_days +
                     isolated_lecture_cost * parts_.isolated_lectures + parts_.extra_rooms;
    return std::move(report_);
  }

 private:
  void add(const char* kind, Text message, std::vector<Id> lectures, std::string group = {}) {
    // One too many is no lecture of the problem.
    std::erase_if(lectures, [this](Id id) { return id >= problem_.course_of.size(); });
    report_.violations.push_back(violation(kind, std::move(message), std::move(lectures), std::move(group)));
  }

  void check_course(Id position) {
    const Course& course = problem_.courses[position];
    if (placed_[position].size() != course.lectures)
      add("lectures",
          tr("Course {} has {}, but the solution places {}.", course.id, n_lectures(course.lectures),
             placed_[position].size()),
          problem_.lectures_of({position}));
    std::set<Id> days;
    std::set<Id> rooms;
    for (const Id id : placed_[position]) {
      const Lecture& lecture = lectures_[id];
      if (std::ranges::count(course.closed, lecture.time) != 0)
        add("unavailable", tr("Course {} is unavailable on {}.", course.id, problem_.time_text(lecture.time)),
            {id});
      days.insert(lecture.time / problem_.periods);
      rooms.insert(lecture.room);
      parts_.extra_students += std::max(0, course.students - problem_.rooms[lecture.room].seats);
    }
    parts_.missing_days += std::max<std::int64_t>(0, course.least_days - std::ssize(days));
    parts_.extra_rooms += std::max<std::int64_t>(0, std::ssize(rooms) - 1);
  }

  [[nodiscard]] Diary diary_of(const Group& group) const {
    Diary diary;
    for (const Id course : group.courses)
      for (const Id id : placed_[course]) diary[lectures_[id].time].push_back(id);
    return diary;
  }

  void check_clashes(const char* kind, const Text& shared, const Diary& diary,
                     const std::string& group = {}) {
    for (const auto& [time, ids] : diary) {
      if (ids.size() < 2) continue;
      Texts courses;
      for (const Id id : ids) courses.emplace_back(problem_.courses[lectures_[id].course].id);
      add(kind, tr("Lectures of {} share {} on {}.", and_list(courses), shared, problem_.time_text(time)),
          ids, group);
    }
  }

  void count_isolated(const Diary& diary) {
    for (const auto& [time, ids] : diary) {
      const bool follows = time % problem_.periods != 0 && diary.contains(time - 1);
      const bool precedes = (time + 1) % problem_.periods != 0 && diary.contains(time + 1);
      if (!follows && !precedes) parts_.isolated_lectures += std::ssize(ids);
    }
  }

  const Problem& problem_;
  const std::vector<Lecture>& lectures_;
  std::vector<std::vector<Id>> placed_;  ///< For each course.
  competition::CurriculumParts parts_;
  competition::Report report_;
};

}  // namespace

competition::Report check(const Problem& problem, const Solution& solution) {
  return LectureJudge(problem, solution).report();
}

}  // namespace horario::detail::ctt
