// Files in. docs/tables.md describes what is read.
#pragma once

#include <chrono>
#include <horario/model/detail/bindings.hpp>
#include <horario/model/timetable.hpp>
#include <stdexcept>
#include <string>
#include <vector>

namespace horario {

/// One thing wrong with a file, and how to mend it.
struct InputProblem {
  std::string file;
  Row row = 0;         ///< 0 if it concerns the whole file.
  std::string column;  ///< As the file spells it; may be empty.
  std::string value;   ///< The text at fault; may be empty.
  std::string reason;
  std::string fix;
  /// Of three of those, for other languages.
  struct Wording {
    Text file, reason, fix;
  } wording{};

  /// All of the above on one line that is safe to print on a terminal.
  [[nodiscard]] std::string message() const;
  [[nodiscard]] std::string message_in(const Language& language) const;

  static constexpr std::tuple bound_members{&InputProblem::file,   &InputProblem::row,
                                            &InputProblem::column, &InputProblem::value,
                                            &InputProblem::reason, &InputProblem::fix};
};

/// Bad input. It carries every problem found, and `what()` has a line for each.
class InputError : public std::runtime_error {
 public:
  explicit InputError(std::vector<InputProblem> problems);
  InputError(std::vector<InputProblem> problems, std::vector<InputProblem> warnings);
  [[nodiscard]] const std::vector<InputProblem>& problems() const { return problems_; }
  /// What else looked like a slip, as far as the input was read.
  [[nodiscard]] const std::vector<InputProblem>& warnings() const { return warnings_; }

 private:
  std::vector<InputProblem> problems_;
  std::vector<InputProblem> warnings_;
};

/// The same problems for a person to read: where a column has more than `most` of one kind, the first stands
/// for all, with their count and first rows.
[[nodiscard]] std::vector<InputProblem> by_kind(const std::vector<InputProblem>& problems, std::size_t most);

/// A section with neither a pin nor a structure can be checked, but not solved.
enum class Purpose : std::uint8_t { check, solve };

/// Takes the column under `heading` for `field`, such as "professor". An empty heading takes none.
struct ColumnChoice {
  std::string field;
  std::string heading;
};

struct ReadOptions {
  /// They hold for every table of the semester, and for the timetables read beside it.
  std::vector<ColumnChoice> columns;
  /// Leaves it to `read_timetable` to warn of a heading that neither has.
  bool timetable_follows = false;
};

/// Reads a folder of tables, or a lone sections file. Throws InputError.
[[nodiscard]] Semester read_semester(const std::string& path, Purpose purpose = Purpose::check,
                                     const ReadOptions& options = {});

/// What looked like a slip when `semester` was read, but may be meant.
[[nodiscard]] std::vector<InputProblem> warnings(const Semester& semester);

/// Reads a timetable of `semester`, valid or not. A `.sol` file is CBC's or HiGHS's answer to
/// `to_lp(semester)`. Throws InputError. What looked like a slip goes to `found_warnings`. If the file lists
/// no enrolments, `enrol` makes them.
[[nodiscard]] Timetable read_timetable(const Semester& semester, const std::string& path,
                                       std::vector<InputProblem>* found_warnings = nullptr);
/// The same, but `enrol` stops lowering conflicts after about `enrolling_limit`.
[[nodiscard]] Timetable read_timetable(const Semester& semester, const std::string& path,
                                       std::vector<InputProblem>* found_warnings,
                                       std::optional<std::chrono::duration<double>> enrolling_limit);

/// Throws InputError if the timetable, read from `path`, has extra rows. Writing it again would lose them.
void refuse_extras(const Timetable& timetable, const std::string& path);

/// The times and rooms that are already filled in, with enrolments as `enrol` makes them.
[[nodiscard]] Timetable pinned_timetable(const Semester& semester);

}  // namespace horario
