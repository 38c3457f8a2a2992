#include <fmt/core.h>
#include <unistd.h>

#include <charconv>
#include <chrono>

#include "command.hpp"

namespace horario::cli {
namespace {

using Seconds = std::chrono::duration<double>;

std::string isa_names() {
  std::string names;
  for (const auto& isa : engine::isas) names += fmt::format("{}{}", names.empty() ? "" : ", ", isa.name);
  return names;
}

void add_solve_options(po::options_description& options) {
  add_output_option(options);
  auto add = options.add_options();
  add("first", "stop at the first valid timetable");
  add("time-limit", po::value<std::string>()->value_name("SECONDS"), "stop searching after this long");
  add("seed", po::value<std::string>()->value_name("N"), "seed of the search's random choices (default 0)");
  add("isa", po::value<std::string>()->value_name("NAME"), ("instruction set: " + isa_names()).c_str());
  add_json_option(options);
}

/// Boost's own conversion takes -1 for an unsigned number, and nan for a time.
template <class Number>
Number number_option(const Arguments& arguments, const char* option, Number most, std::string_view wanted) {
  const std::string& text = arguments.text(option);
  Number number{};
  const auto [stop, error] = std::from_chars(text.data(), text.data() + text.size(), number);
  if (error == std::errc{} && stop == text.data() + text.size() && !text.starts_with('-') && number <= most)
    return number;
  throw UsageError(fmt::format("--{} takes {} from 0 to {}, not \"{}\"", option, wanted, most, text));
}

engine::Isa isa_named(const std::string& name) {
  for (const auto& isa : engine::isas) {
    if (isa.name != name) continue;
    if (engine::supported(isa.value)) return isa.value;
    throw UsageError(fmt::format("this processor cannot run --isa {}; leave the option out", name));
  }
  throw UsageError(fmt::format("--isa takes one of {}, not \"{}\"", isa_names(), name));
}

SolveOptions solve_options(const Arguments& arguments) {
  SolveOptions options;
  options.first = arguments.has("first");
  if (arguments.has("isa")) options.search.isa = isa_named(arguments.text("isa"));
  if (arguments.has("seed"))
    options.search.seed = number_option(arguments, "seed", ~std::uint64_t{0}, "a whole number");
  if (arguments.has("time-limit")) {
    options.search.time_limit = Seconds(number_option(arguments, "time-limit", 1e9, "seconds"));
  }
  return options;
}

Exit summarize(const Answer& answer, Seconds elapsed) {
  const double seconds = elapsed.count();
  const auto time = seconds < 1 ? fmt::format("{:.1f} ms", seconds * 1000) : fmt::format("{:.1f} s", seconds);
  if (answer.status == Status::solved) {
    const auto cost = answer.report.cost ? fmt::format(", with a cost of {:.2f}", *answer.report.cost) : "";
    const std::size_t count = answer.timetable.placements.size();
    tell(fmt::format("Solved: {} section{} in {}{}.", count, count == 1 ? "" : "s", time, cost));
    return Exit::success;
  }
  if (answer.status == Status::impossible) {
    tell(fmt::format("Impossible: no timetable keeps every rule (proved in {}).", time));
    return Exit::negative;
  }
  tell(fmt::format("No answer after {}: no timetable was found, but one may exist.", time));
  return Exit::no_answer;
}

Exit run_solve(const Arguments& arguments) {
  const SolveOptions options = solve_options(arguments);
  const Semester semester = load_semester(arguments, Purpose::solve);
  const auto outputs = arguments.outputs();
  check_outputs(semester, outputs);

  const auto start = std::chrono::steady_clock::now();
  const Answer answer = solve(semester, options);
  const Seconds elapsed = std::chrono::steady_clock::now() - start;

  const bool solved = answer.status == Status::solved;
  if (solved) write_timetable(semester, answer.timetable, outputs);
  if (arguments.has("json")) {
    print(to_json(semester, answer, elapsed.count()));
  } else if (solved && outputs.empty()) {
    print(isatty(STDOUT_FILENO) != 0 ? to_text(semester, answer.timetable)
                                     : to_csv(semester, answer.timetable));
  }
  return summarize(answer, elapsed);
}

}  // namespace

const Command solve_command{
    .name = "solve",
    .usage = "SEMESTER [-o FILE]... [OPTIONS]",
    .summary = "Give every section a time.",
    .details = "Without -o or --json the timetable goes to standard output.",
    .example = "horario solve datasets/spring-2020 -o timetable.csv",
    .most_operands = 1,
    .add_options = add_solve_options,
    .run = run_solve,
};

}  // namespace horario::cli
