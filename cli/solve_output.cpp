#include "solve_output.hpp"

#include <fmt/core.h>

#include "interactive_solve.hpp"
#include "ranked_files.hpp"

namespace horario::cli {
namespace {

/// Measuring repeats the checker's search for weeks, which on a campus would slow --first noticeably.
constexpr std::size_t most_sections_measured_at_first = 2000;

std::string hundredths(std::optional<double> number) { return fmt::format("{:.2f}", number.value_or(0)); }

void tell_solved(const Console& console, const Answer& answer, double seconds, bool from) {
  const std::size_t count =
      answer.report.coverage ? answer.report.coverage->sections : answer.timetable.placements.size();
  const Text solved =
      tr_n("Solved: {} section in {}, with a cost of {} and a strain of {}",
           "Solved: {} sections in {}, with a cost of {} and a strain of {}", count, duration_text(seconds),
           hundredths(answer.report.cost), hundredths(answer.report.strain));
  console.tell_lines(answer.optimal && !from ? tr("{}, proved optimal.", solved) : solved + ".");
  if (answer.optimal && from) console.tell(tr("It is proved optimal for so few moves."));
}

}  // namespace

SolveOutput::SolveOutput(const Arguments& arguments, const Semester& semester, const SolveOptions& options)
    : arguments_(arguments),
      semester_(semester),
      options_(options),
      publishing_(publish_options(arguments, semester)),
      pages_(pages_of_all(arguments)),
      watch_(arguments, options.alternatives) {
  if (arguments.has("from")) inputs_.push_back(arguments.text("from"));
  if (arguments.has("proof")) check_proof_path(semester, arguments.text("proof"));
  check_outputs(semester, pages_, inputs_);
  for (std::size_t rank = 1; rank <= options.alternatives; ++rank)
    check_outputs(semester, files_of_rank(arguments, rank), inputs_);
}

void SolveOutput::put(const Timetable& timetable, std::size_t rank) {
  const auto files = watch_.sparing_changes(files_of_rank(arguments_, rank));
  put_files(arguments_, semester_, timetable, publishing_, files, inputs_);
  const bool grid = wants_grid(arguments_);
  if (!grid && (arguments_.has("json") || arguments_.has("output"))) return;
  if (rank > 1) print("\n");
  if (grid) {
    print_grid(arguments_, semester_, timetable, publishing_);
  } else {
    const auto width = printed_width();
    print(width ? to_fitted_text(semester_, timetable, *width, console_.of_printing())
                : to_csv(semester_, timetable));
  }
}

void SolveOutput::put_pages(const Answer& answer) {
  const Language& language = console_.of_files();
  std::vector<NamedTimetable> all;
  const auto add = [&](const Timetable& timetable, const Text& note) {
    all.push_back({tr("Timetable {}", all.size() + 1).in(language), &timetable, note.in(language)});
  };
  add(answer.timetable, tr("The best found"));
  for (const Alternative& other : answer.alternatives) add(other.timetable, other.wording);
  publish(semester_, all, watch_.sparing_changes(pages_), inputs_, language);
}

void SolveOutput::put_proof(const Answer& answer) const {
  const std::string& path = arguments_.text("proof");
  if (answer.status != Status::impossible)
    console_.tell_lines(tr("The semester is not proved impossible, so {} is not written.", path));
  else if (write_proof(semester_, options_, answer, path))
    console_.tell_lines(
        "\n" +
        tr("The conflict is in {}. If another solver finds that infeasible, it confirms the verdict.", path));
  else
    console_.tell_lines(
        "\n" + tr("This conflict is too large to state as a 0/1 program, so {} is not written.", path));
}

void SolveOutput::tell_alternatives(const Answer& answer) const {
  const auto cost = [](const Report& report) {
    if (!report.cost) return tr_for("cost", "not known");
    return tr("{}, strain {}", hundredths(report.cost), hundredths(report.strain));
  };
  std::vector<RankedLine> found{{cost(answer.report), tr("the best found")}};
  for (const Alternative& other : answer.alternatives) found.push_back({cost(other.report), other.wording});
  cli::tell_alternatives(arguments_, found, options_.alternatives, answer.no_more_alternatives);
}

Exit SolveOutput::deliver(const Answer& answer, double seconds, bool interrupted, bool told) {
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
                          arguments_.has("alternatives"), options_.partial},
                         console_.of_scripts()));
  }
  const Exit exit = solved ? Exit::success
                           : tell_failure(console_, answer.status, answer.explanation.wording, seconds, told);
  if (arguments_.has("proof")) put_proof(answer);
  if (!solved)
    console_.tell_lines(answer.partial
                            ? Text("\n")
                            : "\n" + tr("To get the timetable that places most sections, add --partial."));
  if (!solved && !answer.partial) return exit;
  const Language language = console_.of_telling();
  if (options_.from) console_.tell_lines(Text(moves_to_text(semester_, *options_.from, answer, language)));
  if (arguments_.has("alternatives")) tell_alternatives(answer);
  if (interrupted) tell_interrupted(console_);
  if (answer.partial) {
    console_.tell_lines(Text(unplaced_to_text(semester_, answer, language)));
    return watch_.outcome(exit);
  }
  tell_solved(console_, answer, seconds, options_.from.has_value());
  if (quality) console_.tell_lines(Text(summary_to_text(semester_, *quality, language)));
  return watch_.outcome(exit);
}

}  // namespace horario::cli
