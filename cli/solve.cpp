#include <fmt/core.h>
#include <unistd.h>

#include <algorithm>
#include <charconv>
#include <chrono>
#include <sstream>

#include "command.hpp"
#include "interrupt.hpp"
#include "progress_line.hpp"

namespace horario::cli {
namespace {

using Seconds = std::chrono::duration<double>;

constexpr unsigned most_threads = 256;

template <class Choices>
std::string choice_names(const Choices& choices) {
  std::string names;
  for (const auto& choice : choices) names += fmt::format("{}{}", names.empty() ? "" : ", ", choice.name);
  return names;
}

void add_solve_options(po::options_description& options) {
  add_output_option(options);
  const auto add = [&](const char* name, const char* value, const std::string& help) {
    options.add_options()(name, po::value<std::string>()->value_name(value), help.c_str());
  };
  options.add_options()("first", "stop at the first valid timetable");
  add("time-limit", "SECONDS", "stop after this long");
  add("seed", "N", "seed of the search's random choices (default 0)");
  add("threads", "N", "run N different searches at once (default 1)");
  add("propagation", "NAME", "reasoning after each choice: " + choice_names(engine::propagations));
  add("order", "NAME", "which section to place next: " + choice_names(engine::orders));
  add("isa", "NAME", "instruction set: " + choice_names(engine::isas));
  add_json_option(options);
}

/// Boost's own conversion takes -1 for an unsigned number, and nan for a time.
template <class Number>
Number number_option(const Arguments& arguments, const char* option, Number least, Number most,
                     std::string_view wanted) {
  const std::string& text = arguments.text(option);
  Number number{};
  const auto [stop, error] = std::from_chars(text.data(), text.data() + text.size(), number);
  if (error == std::errc{} && stop == text.data() + text.size() && !text.starts_with('-') &&
      least <= number && number <= most)
    return number;
  throw UsageError(fmt::format("--{} takes {} from {} to {}, not \"{}\"", option, wanted, least, most, text));
}

/// The first of `choices` is the default.
template <class Choices>
auto choice_option(const Arguments& arguments, const char* option, const Choices& choices) {
  if (!arguments.has(option)) return choices.front().value;
  const std::string& name = arguments.text(option);
  for (const auto& choice : choices)
    if (choice.name == name) return choice.value;
  throw UsageError(fmt::format("--{} takes one of {}, not \"{}\"", option, choice_names(choices), name));
}

SolveOptions solve_options(const Arguments& arguments) {
  SolveOptions options;
  options.first = arguments.has("first");
  engine::Options& search = options.search;
  search.propagation = choice_option(arguments, "propagation", engine::propagations);
  search.order = choice_option(arguments, "order", engine::orders);
  search.isa = choice_option(arguments, "isa", engine::isas);
  if (!engine::supported(search.isa))
    throw UsageError(
        fmt::format("this processor cannot run --isa {}; leave the option out", arguments.text("isa")));
  if (arguments.has("seed"))
    search.seed = number_option(arguments, "seed", std::uint64_t{0}, ~std::uint64_t{0}, "a whole number");
  if (arguments.has("threads"))
    search.threads = number_option(arguments, "threads", 1U, most_threads, "a whole number");
  if (arguments.has("time-limit"))
    search.time_limit = Seconds(number_option(arguments, "time-limit", 0.0, 1e9, "seconds"));
  return options;
}

/// Solves with a progress line and with Ctrl-C caught. The time limit counts from `launch`.
Answer solve_attended(const Semester& semester, SolveOptions options, Clock::time_point launch) {
  const Interrupt interrupt;
  options.search.stop = interrupt.token();
  ProgressLine line(launch);
  if (isatty(STDERR_FILENO) != 0) options.progress = [&](const Progress& progress) { line.show(progress); };
  if (auto& limit = options.search.time_limit)
    limit = std::max(Seconds(0), *limit - Seconds(Clock::now() - launch));
  return solve(semester, options);
}

void tell_lines(const std::string& text) {
  std::istringstream lines(text);
  for (std::string line; std::getline(lines, line);) tell(line);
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
    tell(fmt::format("Impossible: no timetable keeps every rule (proved and explained in {}).", time));
    tell_lines(answer.explanation.text);
    return Exit::negative;
  }
  tell(fmt::format("No answer after {}: no timetable was found, but one may exist.", time));
  tell_lines(answer.explanation.text);
  return Exit::no_answer;
}

Exit run_solve(const Arguments& arguments) {
  const auto launch = Clock::now();
  const SolveOptions options = solve_options(arguments);
  const Semester semester = load_semester(arguments, Purpose::solve);
  const auto outputs = arguments.outputs();
  check_outputs(semester, outputs);

  const auto start = Clock::now();
  const Answer answer = solve_attended(semester, options, launch);
  const Seconds elapsed = Clock::now() - start;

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
