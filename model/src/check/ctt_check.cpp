// Violations are counted as the competition's validator counts them.
#include "check/ctt_check.hpp"

#include <algorithm>
#include <map>
#include <set>

#include "check/violation.hpp"

namespace horario::detail::ctt {
namespace {

/// Past so many pairs in conflict, a lecture is paired only with the first of its period. There could be
/// billions of pairs.
constexpr std::size_t most_lecture_pairs = 100'000;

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
    for (Id id = 0; id < rooms.size(); ++id) check_room(problem_.rooms[id], rooms[id]);
    // Two lectures of one course have one teacher.
    for (const Group& teacher : problem_.teachers)
      check_conflicts("teacher", tr_for("in a sentence", "teacher {}", teacher.id), diary_of(teacher));
    for (const Group& curriculum : problem_.curricula) {
      const Diary diary = diary_of(curriculum);
      check_conflicts("curriculum", tr_for("in a sentence", "curriculum {}", curriculum.id), diary,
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

  /// One violation for each lecture too few or too many.
  void check_number_of_lectures(Id position) {
    const Course& course = problem_.courses[position];
    const std::vector<Id>& placed = placed_[position];
    for (auto count = static_cast<Id>(placed.size()); count < course.lectures; ++count)
      add("lectures",
          tr("Course {} has {}, but the solution lacks lecture {}.", course.id, n_lectures(course.lectures),
             count + 1),
          {course.first + count});
    for (std::size_t i = course.lectures; i < placed.size(); ++i)
      add("lectures",
          tr("Course {} has {}, but the solution places another on {}.", course.id,
             n_lectures(course.lectures), problem_.time_text(lectures_[placed[i]].time)),
          problem_.lectures_of({position}));
  }

  void check_course(Id position) {
    const Course& course = problem_.courses[position];
    check_number_of_lectures(position);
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

  void add_clash(const char* kind, const Text& shared, Id one, Id other, const std::string& group = {}) {
    Texts courses;
    for (const Id id : {one, other}) courses.emplace_back(problem_.courses[lectures_[id].course].id);
    const Text time = problem_.time_text(lectures_[one].time);
    add(kind, tr("Lectures of {} share {} on {}.", and_list(courses), shared, time), {one, other}, group);
  }

  /// One violation for each lecture after the first of a period.
  void check_room(const Room& room, const Diary& diary) {
    const Text name = tr_for("in a sentence", "room {}", room.id);
    for (const auto& [time, ids] : diary)
      for (std::size_t later = 1; later < ids.size(); ++later) add_clash("room", name, ids[0], ids[later]);
  }

  /// One violation for each pair of lectures, however many teachers and curricula they share.
  void check_conflicts(const char* kind, const Text& shared, const Diary& diary,
                       const std::string& group = {}) {
    for (const auto& [time, ids] : diary) {
      for (std::size_t later = 1; later < ids.size(); ++later) {
        const std::size_t partners = pairs_met_ < most_lecture_pairs ? later : 1;
        pairs_met_ += partners;
        for (std::size_t earlier = 0; earlier < partners; ++earlier) {
          const bool is_new = conflicts_.insert(std::minmax(ids[earlier], ids[later])).second;
          if (is_new) add_clash(kind, shared, ids[earlier], ids[later], group);
        }
      }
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
  std::vector<std::vector<Id>> placed_;    ///< For each course.
  std::set<std::pair<Id, Id>> conflicts_;  ///< The pairs of lectures that have been reported.
  std::size_t pairs_met_ = 0;              ///< A pair counts again for each group that it shares.
  competition::CurriculumParts parts_;
  competition::Report report_;
};

}  // namespace

competition::Report check(const Problem& problem, const Solution& solution) {
  return LectureJudge(problem, solution).report();
}

}  // namespace horario::detail::ctt
