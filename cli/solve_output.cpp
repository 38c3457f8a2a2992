#include "solve_output.hpp"

#include <fmt/core.h>

#include <sys/ioctl.h>
#include <unistd.h>

#include "interactive_solve.hpp"
#include "ranked_files.hpp"

namespace horario::cli {
namespace {

/// Measuring repeats the checker's search for weeks, which on a campus would slow --first noticeably.
constexpr std::size_t most_sections_measured_at_first = 2000;

std::size_t terminal_width() {
  winsize size{};
  return ioctl(STDOUT_FILENO, TIOCGWINSZ, &size) == 0 && size.ws_col != 0 ? size.ws_col : 80;
}

void tell_solved(const Answer& answer, double seconds, bool from) {
  const std::size_t count =
      answer.report.coverage ? answer.report.coverage->sections : answer.timetable.placements.size();
  tell(fmt::format("Solved: {} section{} in {}, with a cost of {:.2f} and a strain of {:.2f}{}.", count,
                   count == 1 ? "" : "s", duration_text(seconds), answer.report.cost.value_or(0),
                   answer.report.strain.value_or(0), answer.optimal && !from ? ", proved optimal" : ""));
  if (answer.optimal && from) tell("It is proved optimal for so few moves.");
}

}  // namespace

SolveOutput::SolveOutput(const Arguments& arguments, const Semester& semester, const SolveOptions& options)
    : arguments_(arguments),
      semester_(semester),
      options_(options),
      publishing_(publish_options(arguments, semester)),
      pages_(pages_of_all(arguments)) {
  if (arguments.has("from")) inputs_.push_back(arguments.text("from"));
  check_outputs(semester, pages_, inputs_);
  for (std::size_t rank = 1; rank <= options.alternatives; ++rank)
    check_outputs(semester, files_of_rank(arguments, rank), inputs_);
}

void SolveOutput::put(const Timetable& timetable, std::size_t rank) const {
  put_files(semester_, timetable, publishing_, files_of_rank(arguments_, rank), inputs_);
  const bool grid = wants_grid(arguments_);
  if (!grid && (arguments_.has("json") || arguments_.has("output"))) return;
  if (rank > 1) print("\n");
  if (grid) {
    print(to_grid(semester_, timetable, publishing_));
  } else {
    print(isatty(STDOUT_FILENO) != 0 ? to_fitted_text(semester_, timetable, terminal_width())
                                     : to_csv(semester_, timetable));
  }
}

void SolveOutput::put_pages(const Answer& answer) const {
  std::vector<NamedTimetable> all{{"Timetable 1", &answer.timetable, "The best found"}};
  for (const Alternative& other : answer.alternatives)
    all.push_back({fmt::format("Timetable {}", all.size() + 1), &other.timetable, other.difference});
  publish(semester_, all, pages_, inputs_);
}

void SolveOutput::tell_alternatives(const Answer& answer) const {
  const auto cost = [](const Report& report) -> std::string {
    if (!report.cost) return "not known";
    return fmt::format("{:.2f}, strain {:.2f}", report.cost.value_or(0), report.strain.value_or(0));
  };
  std::vector<RankedLine> found{{cost(answer.report), "the best found"}};
  for (const Alternative& other : answer.alternatives)
    found.push_back({cost(other.report), other.difference});
  cli::tell_alternatives(arguments_, found, options_.alternatives, answer.no_more_alternatives);
}

Exit SolveOutput::deliver(const Answer& answer, double seconds, bool interrupted) const {
  const bool solved = answer.status == Status::solved;
  std::optional<Quality> quality;
  if (solved || answer.partial) {
    put(answer.timetable, 1);
    for (std::size_t i = 0; i < answer.alternatives.size(); ++i) put(answer.alternatives[i].timetable, i + 2);
    if (!pages_.empty()) put_pages(answer);
    if (!options_.first || semester_.sections.size() <= most_sections_measured_at_first)
      quality = measure(semester_, answer.timetable, answer.report);
  }
  if (arguments_.has("json")) {
    print(answer_to_json(semester_, answer, seconds,
                         {quality ? &*quality : nullptr, options_.from ? &*options_.from : nullptr,
                          arguments_.has("alternatives"), options_.partial}));
  }
  const Exit exit =
      solved ? Exit::success : tell_failure(answer.status, answer.explanation.text, seconds, answer.partial);
  if (!solved)
    tell_lines(answer.partial ? "\n" : "\nTo get the timetable that places most sections, add --partial.");
  if (!solved && !answer.partial) return exit;
  if (options_.from) tell_lines(moves_to_text(semester_, *options_.from, answer));
  if (arguments_.has("alternatives")) tell_alternatives(answer);
  if (interrupted) tell_interrupted();
  if (answer.partial) {
    tell_lines(unplaced_to_text(semester_, answer));
    return exit;
  }
  tell_solved(answer, seconds, options_.from.has_value());
  if (quality) tell_lines(summary_to_text(semester_, *quality));
  return exit;
}

}  // namespace horario::cli
