// Too few seats, as a 0/1 program. Times have no part in it.
#include <fmt/core.h>

#include <algorithm>
#include <map>
#include <string_view>
#include <vector>

#include "base/courses.hpp"
#include "base/describe.hpp"
#include "lp/program.hpp"
#include "lp/proof.hpp"

namespace horario::detail {
namespace {

constexpr std::size_t most_seat_columns = 500'000;

class SeatsProgram {
 public:
  SeatsProgram(const Semester& semester, std::span<const Id> sections) : semester_(semester) {
    for (const Id id : sections) courses_[semester.sections[id].course].push_back(id);
  }

  void add_student(const Student& student) {
    ++students_;
    std::map<Id, Id> takes;  // The column of each section.
    for (const std::string& course : student.courses) {
      if (!courses_.contains(course) || takes.contains(courses_.at(course).front())) continue;
      IntegerProgram::Constraint one{fmt::format("asks_{}_{}", students_, takes.size() + 1), {}, 1, true};
      for (const Id id : courses_.at(course)) {
        takes[id] = static_cast<Id>(program.columns.size());
        program.columns.push_back({fmt::format("t{}_{}", students_, id + 1)});
        one.added.push_back(takes[id]);
        rosters_[id].push_back(takes[id]);
      }
      program.constraints.push_back(std::move(one));
    }
    for (const auto& entry : takes) add_link(student, entry.first, takes);
  }

  void add_seats() {
    for (const auto& [id, roster] : rosters_)
      if (const int seats = seats_of(semester_.sections[id]); seats != unlimited_seats)
        program.constraints.push_back({fmt::format("seats_{}", id + 1), roster, seats});
  }

  IntegerProgram program;

 private:
  void add_link(const Student& student, Id section, const std::map<Id, Id>& takes) {
    IntegerProgram::Constraint link{
        fmt::format("link_{}_{}", students_, section + 1), {takes.at(section)}, 0};
    link.weights = {1};
    for (const Id other : semester_.sections[section].goes_with) {
      const Id need = first_part(semester_, other);
      if (std::ranges::count(student.courses, semester_.sections[need].course) == 0) continue;
      // A section of a course that is no part of the program could satisfy it.
      if (need == section || !takes.contains(need)) return;
      if (std::ranges::count(link.added, takes.at(need)) != 0) continue;
      link.added.push_back(takes.at(need));
      link.weights.push_back(-1);
    }
    if (link.added.size() > 1) program.constraints.push_back(std::move(link));
  }

  const Semester& semester_;
  std::map<std::string_view, std::vector<Id>> courses_;
  std::map<Id, std::vector<Id>> rosters_;  ///< The columns of each section.
  std::size_t students_ = 0;
};

}  // namespace

std::optional<std::string> proof_of_too_few_seats(const Semester& semester, std::span<const Id> sections) {
  SeatsProgram seats(semester, sections);
  for (const Student& student : semester.students)
    for (int one = 0; one < student.count; ++one) {
      if (seats.program.columns.size() > most_seat_columns) return std::nullopt;
      seats.add_student(student);
    }
  seats.add_seats();
  std::vector<std::string> preamble{
      "Too few seats as a 0/1 program, from Horario. If it is infeasible there is no timetable.",
      "tP_S is 1 when student P takes section S. Students are numbered in the order of their table."};
  for (const Id id : sections)
    preamble.push_back(fmt::format("section {}: {}", id + 1, section_label(semester, id)));
  return lp_text(preamble, seats.program);
}

}  // namespace horario::detail
