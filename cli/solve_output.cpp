#include "solve_output.hpp"

#include <fmt/core.h>
#include <unistd.h>

#include "interactive_solve.hpp"

namespace horario::cli {
namespace {

/// Measuring repeats the checker's search for weeks, which on a campus would slow --first noticeably.
constexpr std::size_t most_sections_measured_at_first = 2000;

/// out.csv becomes out-2.csv.
std::string numbered_path(std::string path, std::size_t number) {
  const std::size_t dot = path.find_last_of("./");
  return path.insert(dot != std::string::npos && path[dot] == '.' ? dot : path.size(),
                     fmt::format("-{}", number));
}

void tell_solved(const Answer& answer, double seconds, bool from) {
  const auto cost = answer.report.cost ? fmt::format(", with a cost of {:.2f}", *answer.report.cost) : "";
  const char* proof = from ? ", proved optimal for so few moves" : ", proved optimal";
  const std::size_t count = answer.timetable.placements.size();
  tell(fmt::format("Solved: {} section{} in {}{}{}.", count, count == 1 ? "" : "s", duration_text(seconds),
                   cost, answer.optimal ? proof : ""));
}

}  // namespace

SolveOutput::SolveOutput(const Arguments& arguments, const Semester& semester, const SolveOptions& options)
    : arguments_(arguments),
      semester_(semester),
      options_(options),
      publishing_(publish_options(arguments, semester)) {
  if (arguments.has("from")) inputs_.push_back(arguments.text("from"));
  for (const std::string& file : arguments.outputs())
    if (arguments.has("alternatives") && is_page_path(file)) pages_.push_back(file);
  check_outputs(semester, pages_, inputs_);
  for (std::size_t rank = 1; rank <= options.alternatives; ++rank)
    check_outputs(semester, paths(rank), inputs_);
}

std::vector<std::string> SolveOutput::paths(std::size_t rank) const {
  std::vector<std::string> files = arguments_.outputs();
  if (!arguments_.has("alternatives")) return files;
  std::erase_if(files, is_page_path);
  for (std::string& file : files) file = numbered_path(file, rank);
  return files;
}

void SolveOutput::put(const Timetable& timetable, std::size_t rank) const {
  publish(semester_, timetable, publishing_, paths(rank), inputs_);
  const bool grid = wants_grid(arguments_);
  if (!grid && (arguments_.has("json") || arguments_.has("output"))) return;
  if (rank > 1) print("\n");
  if (grid) {
    print(to_grid(semester_, timetable, publishing_));
  } else {
    print(isatty(STDOUT_FILENO) != 0 ? to_text(semester_, timetable) : to_csv(semester_, timetable));
  }
}

void SolveOutput::put_pages(const Answer& answer) const {
  std::vector<NamedTimetable> all{{"Timetable 1", &answer.timetable, "The best found"}};
  for (const Alternative& other : answer.alternatives)
    all.push_back({fmt::format("Timetable {}", all.size() + 1), &other.timetable, other.difference});
  publish(semester_, all, pages_, inputs_);
}

void SolveOutput::tell_alternatives(const Answer& answer) const {
  const std::size_t found = answer.alternatives.size() + 1;
  for (std::size_t rank = 1; rank <= found; ++rank) {
    const Alternative* other = rank == 1 ? nullptr : &answer.alternatives[rank - 2];
    const auto files = paths(rank);
    tell(fmt::format("{}, cost {:.2f}: {}", files.empty() ? fmt::format("Timetable {}", rank) : files.front(),
                     (other != nullptr ? other->report : answer.report).cost.value_or(0),
                     other != nullptr ? other->difference : "the best found"));
  }
  if (found >= options_.alternatives) return;
  tell(fmt::format("Only {} of the {} timetables asked for: {}.", found, options_.alternatives,
                   answer.no_more_alternatives ? "there are no more that differ enough (proved)"
                                               : "no others were found, but more may exist"));
  for (std::size_t rank = found + 1; rank <= options_.alternatives; ++rank) {
    for (const std::string& file : paths(rank)) {
      if (access(file.c_str(), F_OK) == 0) tell(fmt::format("warning: {} is not from this run.", file));
    }
  }
}

Exit SolveOutput::deliver(const Answer& answer, double seconds, bool interrupted) const {
  const bool solved = answer.status == Status::solved;
  std::optional<Quality> quality;
  if (solved) {
    put(answer.timetable, 1);
    for (std::size_t i = 0; i < answer.alternatives.size(); ++i) put(answer.alternatives[i].timetable, i + 2);
    if (!pages_.empty()) put_pages(answer);
    if (!options_.first || semester_.sections.size() <= most_sections_measured_at_first)
      quality = measure(semester_, answer.timetable, answer.report);
  }
  if (arguments_.has("json")) {
    print(answer_to_json(semester_, answer, seconds,
                         {quality ? &*quality : nullptr, options_.from ? &*options_.from : nullptr,
                          arguments_.has("alternatives")}));
  }
  if (!solved) return tell_failure(answer.status, answer.explanation.text, seconds);
  if (options_.from) tell_lines(moves_to_text(semester_, *options_.from, answer));
  if (arguments_.has("alternatives")) tell_alternatives(answer);
  if (interrupted) tell_interrupted();
  tell_solved(answer, seconds, options_.from.has_value());
  if (quality) tell_lines(quality_to_text(*quality));
  return Exit::success;
}

}  // namespace horario::cli
