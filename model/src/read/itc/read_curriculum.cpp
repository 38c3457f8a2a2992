// The .ctt, .ectt and .sol files of ITC 2007: lines of words.
#include <algorithm>
#include <map>
#include <set>

#include "base/limits.hpp"
#include "base/names.hpp"
#include "read/cells/scan.hpp"
#include "read/itc/document.hpp"
#include "read/itc/read.hpp"

namespace horario::detail::ctt {
namespace {

using IdsOf = itc::IdIndex::Of;

constexpr int most_rooms = 1'000;
constexpr int most_courses = 5'000;
constexpr int most_lectures = 10'000;
constexpr int most_curricula = 20'000;
constexpr int most_number = 1'000'000;

struct Line {
  std::size_t number;
  Items words;

  [[nodiscard]] itc::Attribute at(std::size_t word, std::string_view column) const {
    return {number, column, word < words.size() ? words[word] : ""};
  }
  [[nodiscard]] itc::Attribute from(std::size_t word) const {
    if (word >= words.size()) return {number, "", ""};
    return {number, "", {words[word].data(), words.back().data() + words.back().size()}};
  }
};

/// What a problem and a solution share. The lines are views of its text.
class WordFile : public itc::Document {
 public:
  explicit WordFile(const std::string& path) : Document(path), text_(text()) {}

  /// For an error that makes the rest of the file not worth reading.
  void give_up(const itc::Attribute& at, Text reason, Text fix) {
    refuse(at, std::move(reason), std::move(fix));
    finish();
  }

  /// Visits each line that has a word.
  void for_each_line(const std::function<void(Line)>& visit) {
    std::string_view left = text_;
    for (std::size_t number = 1; !left.empty(); ++number) {
      if (number > limits::rows) give_up({}, tr("has more than {} lines", limits::rows), tr("Split it"));
      if (Items words = split_list(take_line(left), " \t"); !words.empty()) visit({number, std::move(words)});
    }
  }

  /// Whether the line has a word for each of `columns`. Otherwise which is which would be a guess.
  bool fits(const Line& line, std::string_view columns) {
    const std::size_t wanted = 1 + std::ranges::count(columns, ',');
    if (line.words.size() == wanted) return true;
    refuse(line.from(0), tr("should be {} words, not {}", wanted, line.words.size()),
           tr("Write {}, with spaces between them and none within", columns));
    return false;
  }

  /// From a day and the period after it.
  Id time(const Problem& problem, const Line& line, std::size_t word) {
    const Id day = number(line.at(word, "day"), 0, static_cast<int>(problem.days) - 1);
    return day * problem.periods +
           number(line.at(word + 1, "period"), 0, static_cast<int>(problem.periods) - 1);
  }

  void warn_of_repeat(const itc::Attribute& at) {
    warn(at, tr("is listed twice, and counts once"), tr("Delete one"));
  }

 private:
  std::string text_;
};

class CurriculumReader {
 public:
  explicit CurriculumReader(const std::string& path) : file_(path) {}

  Problem read(std::vector<InputProblem>& warnings) && {
    sort_lines();
    // The layout goes by the header, so a file that was merely renamed is still read.
    extended_ = header_.contains("unavailabilityconstraints:");
    if (header_.contains("name:")) problem_.name = header_.at("name:").from(1).value;
    problem_.days = setting("Days", 1, days_in_week);
    problem_.periods = setting("Periods_per_day", 1, most_periods);
    for (const Line& line : section("COURSES:", "Courses", 0, most_courses)) add_course(line);
    for (const Line& line : section("ROOMS:", "Rooms", 1, most_rooms)) add_room(line);
    for (const Line& line : section("CURRICULA:", "Curricula", 0, most_curricula)) add_curriculum(line);
    for (const Line& line :
         section("UNAVAILABILITY_CONSTRAINTS:", extended_ ? "UnavailabilityConstraints" : "Constraints"))
      close_time(line);
    if (extended_ || sections_.contains("room_constraints:"))
      for (const Line& line : section("ROOM_CONSTRAINTS:", "RoomConstraints")) check_room_constraint(line);
    warnings = file_.finish();
    return std::move(problem_);
  }

 private:
  void sort_lines() {
    const auto among = [](std::string_view word, std::string_view list) {
      return std::ranges::count(split_list(list, " "), word) != 0;
    };
    std::vector<Line>* open = nullptr;
    file_.for_each_line([&](Line line) {
      const std::string word = lower_case(line.words[0]);
      if (among(word, "courses: rooms: curricula: unavailability_constraints: room_constraints: end.") &&
          line.words.size() == 1) {
        open = &sections_[word];
      } else if (open != nullptr) {
        open->push_back(std::move(line));
      } else if (!among(word,
                        "name: courses: rooms: days: periods_per_day: curricula: constraints: "
                        "min_max_daily_lectures: unavailabilityconstraints: roomconstraints:")) {
        file_.refuse(
            line.from(0), tr("is no line of an ITC 2007 header"),
            tr(R"(Write a key, a colon, a space and a value, as in "Days: 5", and "COURSES:" before the courses)"));
        if (header_.empty()) file_.finish();  // It is some other kind of file.
      } else if (!header_.try_emplace(word, line).second) {
        file_.refuse(line.at(0, ""), tr("is in the header twice"), tr("Delete one"));
      }
    });
    if (header_.empty())
      file_.give_up({}, tr("is empty, or has no header"), tr(R"(Begin it with "Name:" and the counts)"));
    if (const auto& after = sections_["end."]; !after.empty())
      file_.warn(after.front().from(0), tr(R"(and all else after "END." is not read)"),
                 tr("Delete it, or move it up"));
  }

  /// `most` after an error, so that the lines that it bounds are not blamed too.
  int setting(std::string_view key, int least, int most) {
    const auto line = header_.find(lower_case(key) + ':');
    if (line == header_.end()) {
      file_.refuse({}, tr("has no line for {} in its header", key), tr("Add that line, with its number"));
      return most;
    }
    return file_.number({line->second.number, key, line->second.from(1).value}, least, most, most);
  }

  /// Its lines, which the header counts under `key`.
  std::span<const Line> section(std::string_view heading, std::string_view key, int least = 0,
                                int most = most_number) {
    const std::vector<Line>& lines = sections_[lower_case(heading)];
    const std::size_t errors = file_.errors();
    const int count = setting(key, least, most);
    if (file_.errors() == errors && count != std::ssize(lines))
      file_.refuse(header_.at(lower_case(key) + ':').at(1, key),
                   tr(R"(is not the number of lines under "{}", which is {})", heading, lines.size()),
                   tr("Correct the number, or the list"));
    return lines;
  }

  void add_course(const Line& line) {
    // A course with a faulty line is declared all the same, or each mention of it would be an error too.
    file_.declare(courses_, line.at(0, "course"), problem_.courses.size());
    const auto [teacher, is_new] = teachers_.try_emplace(line.at(1, "").value, next_id(problem_.teachers));
    if (is_new) problem_.teachers.push_back({std::string(teacher->first)});
    Course course{std::string(line.words[0]), teacher->second};
    if (file_.fits(line, extended_ ? "course, teacher, lectures, least days, students, double lectures"
                                   : "course, teacher, lectures, least days, students")) {
      course.lectures = file_.number(line.at(2, "lectures"), 0, most_lectures);
      course.least_days = file_.number(line.at(3, "least days"), 0, most_lectures);
      course.students = file_.number(line.at(4, "students"), 0, most_number);
    }
    if (problem_.course_of.size() + course.lectures > most_lectures)
      file_.give_up(line.at(2, "lectures"), tr("makes more than {} lectures in all", most_lectures),
                    tr("Split the problem"));
    problem_.add(std::move(course));
  }

  void add_room(const Line& line) {
    file_.declare(rooms_, line.at(0, "room"), problem_.rooms.size());
    const bool fits = file_.fits(line, extended_ ? "room, seats, site" : "room, seats");
    problem_.rooms.push_back(
        {std::string(line.words[0]), fits ? file_.number(line.at(1, "seats"), 0, most_number) : 0});
  }

  void add_curriculum(const Line& line) {
    file_.declare(curricula_, line.at(0, "curriculum"), problem_.curricula.size());
    const int listed = static_cast<int>(line.words.size()) - 2;
    if (file_.number(line.at(1, "courses"), 0, most_courses, listed) != listed)
      file_.refuse(line.at(1, "courses"), tr("is not the number of courses after it, which is {}", listed),
                   tr("Correct the number, or the list"));
    std::set<Id> courses;
    for (std::size_t word = 2; word < line.words.size(); ++word)
      if (const Id id = file_.find(courses_, line.at(word, "course"));
          id != none && !courses.insert(id).second)
        file_.warn_of_repeat(line.at(word, "course"));
    problem_.curricula.push_back({std::string(line.words[0]), {courses.begin(), courses.end()}});
  }

  void close_time(const Line& line) {
    if (!file_.fits(line, "course, day, period")) return;
    const Id course = file_.find(courses_, line.at(0, "course"));
    const Id time = file_.time(problem_, line, 1);
    if (course == none) return;
    std::vector<Id>& closed = problem_.courses[course].closed;
    if (std::ranges::count(closed, time) != 0) return file_.warn_of_repeat(line.from(0));
    closed.push_back(time);
  }

  /// The competition's cost has no use for it.
  void check_room_constraint(const Line& line) {
    if (!file_.fits(line, "course, room")) return;
    file_.find(courses_, line.at(0, "course"));
    file_.find(rooms_, line.at(1, "room"));
  }

  WordFile file_;
  std::map<std::string, Line> header_;
  std::map<std::string, std::vector<Line>> sections_;
  bool extended_ = false;
  Problem problem_;
  itc::IdIndex courses_{IdsOf::courses}, rooms_{IdsOf::rooms}, curricula_{IdsOf::curricula};
  std::map<std::string_view, Id> teachers_;
};

}  // namespace

Problem read_problem(const std::string& path, std::vector<InputProblem>* warnings) {
  std::vector<InputProblem> unwanted;
  return CurriculumReader(path).read(warnings != nullptr ? *warnings : unwanted);
}

Solution read_solution(const Problem& problem, const std::string& path, std::vector<InputProblem>* warnings) {
  WordFile file(path);
  const itc::IdIndex courses = itc::index_of(IdsOf::courses, problem.courses);
  const itc::IdIndex rooms = itc::index_of(IdsOf::rooms, problem.rooms);
  Solution solution;
  for (const Id course : problem.course_of) solution.lectures.push_back({course});
  std::vector<Id> listed(problem.courses.size());
  std::map<std::pair<Id, Id>, Id> room_at;  // By course and time.
  file.for_each_line([&](const Line& line) {
    if (!file.fits(line, "course, room, day, period")) return;
    const Lecture lecture{file.find(courses, line.at(0, "course")), file.time(problem, line, 2),
                          file.find(rooms, line.at(1, "room"))};
    if (file.errors() != 0) return;
    // The competition's validator also keeps only the first line of a course in a period.
    const auto [first, is_new] = room_at.try_emplace({lecture.course, lecture.time}, lecture.room);
    if (!is_new && first->second == lecture.room) return file.warn_of_repeat(line.from(0));
    if (!is_new)
      return file.warn(line.from(0), tr("is a second lecture of its course in that period, and is not read"),
                       tr("Move it to another period, or delete it"));
    const Course& course = problem.courses[lecture.course];
    const Id before = listed[lecture.course]++;
    (before < course.lectures ? solution.lectures[course.first + before] : solution.lectures.emplace_back()) =
        lecture;
  });
  auto found = file.finish();
  if (warnings != nullptr) *warnings = std::move(found);
  return solution;
}

}  // namespace horario::detail::ctt
