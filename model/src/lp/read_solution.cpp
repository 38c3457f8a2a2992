#include "lp/read_solution.hpp"

#include <algorithm>
#include <charconv>
#include <cmath>
#include <horario/model/check.hpp>
#include <unordered_map>

#include "base/describe.hpp"
#include "base/strings.hpp"
#include "lp/program.hpp"
#include "lp/solution_file.hpp"
#include "read/files/load.hpp"

namespace horario::detail {
namespace {

Text solve_again() { return tr("Export this semester as .lp, solve that, and use the file unchanged"); }

/// Nothing unless `text` is 0 or 1, to within ten times the solvers' default tolerance.
std::optional<bool> binary_value(std::string_view text) {
  constexpr double tolerance = 1e-5;
  double number = 0;
  const auto [end, error] = std::from_chars(text.data(), text.data() + text.size(), number);
  if (error != std::errc() || end != text.data() + text.size()) return std::nullopt;
  if (std::abs(number) <= tolerance) return false;
  if (std::abs(number - 1) <= tolerance) return true;
  return std::nullopt;
}

/// Stops at the first fault: a program wrote the file, so nobody will mend it line by line.
class SolutionReader {
 public:
  SolutionReader(const Semester& semester, std::string path)
      : compiled_(semester, CompiledSemester::Repeats::kept),
        program_(integer_program(compiled_)),
        path_(std::move(path)) {}

  [[nodiscard]] Timetable read(std::string_view text) const {
    const auto file = split_solution(text);
    if (!file)
      refuse(0, "", tr("is not a solution file of CBC or HiGHS"),
             tr("Write it with cbc's \"solution FILE\", or in HiGHS's raw, sparse or pretty style"));
    require_answer(*file);
    const auto& mark = require_mark(*file);
    if (mark.name == program_.columns.back().name) return compiled_.timetable(chosen_places(*file));
    if (const std::optional<Timetable> timetable = of_earlier_release(*file)) return *timetable;
    refuse(mark.row, mark.name, tr("marks a solution of another semester, or of this one before a change"),
           solve_again());
  }

 private:
  [[noreturn]] void refuse(Row row, std::string_view value, Text reason, Text fix) const {
    throw InputError({problem_at(path_, row, "", value, std::move(reason), std::move(fix))});
  }

  [[nodiscard]] std::string label(Event event) const {
    return section_label(compiled_.semester, compiled_.members(event).front());
  }

  /// CBC lists values even when they are no answer.
  void require_answer(const SolutionFile& file) const {
    if (file.status.empty()) refuse(0, "", tr("is cut short"), solve_again());
    const std::string status = lower_case(file.status);
    const Text reason = tr("holds no timetable: the status of {} is \"{}\"", file.solver, file.status);
    if (status.find("infeasible") != std::string::npos)
      refuse(
          0, "", reason,
          !program_.tightened
              ? tr("Run horario solve to learn why")
              : tr("Run horario solve, which also tries the pairings of sections that the model leaves out"));
    if (status != "optimal" && (file.entries.empty() || status.find("no integer") != std::string::npos))
      refuse(0, "", reason, tr("Let the solver run until it finds a solution"));
  }

  [[nodiscard]] const SolutionFile::Entry& require_mark(const SolutionFile& file) const {
    const auto found = std::find_if(file.entries.begin(), file.entries.end(),
                                    [](const auto& entry) { return entry.name.starts_with(mark_prefix); });
    if (found == file.entries.end() || found->name.size() < program_.columns.back().name.size())
      refuse(0, "", tr("is cut short, or is not of a model that Horario wrote"), solve_again());
    return *found;
  }

  /// Earlier releases wrote other rows, and so another mark, for sections that do not all run at once. Their
  /// columns were the same, so such a solution is taken if it is a valid timetable of this semester.
  [[nodiscard]] std::optional<Timetable> of_earlier_release(const SolutionFile& file) const {
    const Semester& semester = compiled_.semester;
    const auto has_dates = [](const Section& section) { return is_dated(section.dates); };
    if (!compiled_.instance.has_seasons() && std::ranges::none_of(semester.sections, has_dates))
      return std::nullopt;
    try {
      Timetable timetable = compiled_.timetable(chosen_places(file));
      Semester unenrolled = semester;
      unenrolled.students.clear();
      if (check(unenrolled, timetable).valid()) return timetable;
    } catch (
        const InputError&) {  // NOLINT(bugprone-empty-catch): the mark is then the better reason to give.
    }
    return std::nullopt;
  }

  [[nodiscard]] std::vector<Place> chosen_places(const SolutionFile& file) const {
    std::unordered_map<std::string_view, const IntegerProgram::Column*> columns;
    for (const auto& column : program_.columns) columns.emplace(column.name, &column);
    std::vector<Place> places(compiled_.instance.events, {no_time, any_room});
    for (const auto& [name, value, row] : file.entries) {
      // Other names are of rows, or of variables that the user added to the model.
      const auto found = columns.find(name);
      if (found == columns.end() || found->second->event == no_var) continue;
      const auto& column = *found->second;
      const auto taken = binary_value(value);
      if (!taken)
        refuse(row, value, tr("is not 0 or 1, as {} must be", name),
               tr("Solve the integer program to the end, and not its relaxation"));
      if (!*taken) continue;
      Place& place = places[column.event];
      if (column.place.room == any_room ? place.time != no_time : place.room != any_room)
        refuse(row, name, tr("places {} a second time", label(column.event)), solve_again());
      if (column.place.room == any_room) place.time = column.place.time;
      if (column.place.room != any_room) place.room = column.place.room;
    }
    for (Event event = 0; event < places.size(); ++event) {
      if (compiled_.instance.rooms_of(event).size() == 1)
        places[event].room = compiled_.instance.rooms_of(event).front().id;
      if (places[event].time == no_time || places[event].room == any_room)
        refuse(0, "",
               places[event].time == no_time ? tr("gives no block to {}", label(event))
                                             : tr("gives no room to {}", label(event)),
               solve_again());
    }
    return places;
  }

  CompiledSemester compiled_;
  IntegerProgram program_;
  std::string path_;
};

}  // namespace

Timetable read_solution(const Semester& semester, const std::string& path) {
  Problems problems;
  const auto text = load_text(path, problems);
  problems.throw_errors();
  try {
    return SolutionReader(semester, path).read(text.value_or(""));
  } catch (const std::invalid_argument&) {
    refuse(path, tr("cannot be of this semester, where a section has no structure and no time"),
           solve_again());
  }
}

}  // namespace horario::detail
