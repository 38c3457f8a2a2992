// The CPLEX LP format, as far as both CBC and HiGHS read it.
#include <fmt/core.h>

#include <horario/model/write.hpp>

#include "lp/legend.hpp"
#include "lp/program.hpp"

namespace horario {
namespace detail {
namespace {

/// Short lines of printable ASCII, whatever the users' names hold.
class LpText {
 public:
  void line(std::string_view text) {
    word(text);
    end_line();
  }

  void comment(std::string_view text) { line(comment_line("\\ ", text, longest_line)); }

  void word(std::string_view text) {
    if (text_.size() - line_start_ + text.size() > longest_line) end_line();
    text_ += text;
  }

  void end_line() {
    text_ += '\n';
    line_start_ = text_.size();
  }

  [[nodiscard]] std::string take() && { return std::move(text_); }

 private:
  static constexpr std::size_t longest_line = 100;
  std::string text_;
  std::size_t line_start_ = 0;
};

std::vector<std::string> preamble_of(const CompiledSemester& compiled, const IntegerProgram& program) {
  std::vector<std::string> lines{
      "A timetable as a 0/1 program, from Horario.",
      "Every solution is a valid timetable. The cost is left out, so any solution is optimal.",
      "Fixed: each course's sections are dealt in turn into the weeks of each cohort.",
      program.tightened ? "Other pairings exist here, so infeasible is no proof that there is no timetable."
                        : "No other pairing exists here, so if this is infeasible there is no timetable."};
  std::ranges::move(lp_legend(compiled, program), std::back_inserter(lines));
  return lines;
}

void write_constraint(const IntegerProgram& program, const IntegerProgram::Constraint& row, LpText& lp) {
  lp.word(fmt::format(" {}:", row.name));
  for (std::size_t i = 0; i < row.added.size(); ++i) {
    const int weight = row.weights.empty() ? 1 : row.weights[i];
    lp.word((weight < 0 ? " - "
             : i == 0   ? " "
                        : " + ") +
            (row.weights.empty() ? "" : std::to_string(std::abs(weight)) + ' ') +
            program.columns[row.added[i]].name);
  }
  if (row.subtracted) lp.word(" - " + program.columns[*row.subtracted].name);
  lp.line(fmt::format(" {} {}", row.exact ? "=" : "<=", row.bound));
}

}  // namespace

std::vector<std::string> lp_legend(const CompiledSemester& compiled, const IntegerProgram& program) {
  const Semester& semester = compiled.semester;
  std::vector<std::string> lines{"xC_B is 1 when class C takes block B."};
  if (!semester.rooms.empty())
    lines.emplace_back("zC_B_R is 1 when it does so in room R, if it has a choice of rooms.");
  if (compiled.instance.first_blank < compiled.instance.rooms())
    lines.push_back(fmt::format("A room above {} is no room.", compiled.instance.first_blank));
  if (!compiled.instance.pick_of_time.empty())
    lines.emplace_back(
        "A block that is listed again is for a later candidate, in the order of their first rows.");
  for (const Event event : program.unplaceable)
    lines.push_back(fmt::format("INFEASIBLE: no block is open to class {}.", event + 1));
  ValueSet used(compiled.width());
  for (const auto& column : program.columns)
    if (column.event != no_var) used.insert(column.place.time);
  add_legend(compiled, used, 1, lines);
  return lines;
}

std::string lp_text(std::span<const std::string> preamble, const IntegerProgram& program) {
  LpText lp;
  for (const std::string& line : preamble) lp.comment(line);
  lp.line("Minimize");
  lp.line(" nothing: 0 " + program.columns.front().name);
  lp.line("Subject To");
  for (const auto& row : program.constraints) write_constraint(program, row, lp);
  lp.line("Binary");
  for (const auto& column : program.columns) lp.word(" " + column.name);
  lp.end_line();
  lp.line("End");
  return std::move(lp).take();
}

}  // namespace detail

std::string to_lp(const Semester& semester) {
  const detail::CompiledSemester compiled(semester, detail::CompiledSemester::Repeats::kept);
  const detail::IntegerProgram program = detail::integer_program(compiled);
  return detail::lp_text(detail::preamble_of(compiled, program), program);
}

}  // namespace horario
