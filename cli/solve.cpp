#include <fmt/core.h>

#include <algorithm>
#include <chrono>

#include "competition.hpp"
#include "interactive_solve.hpp"
#include "number_option.hpp"
#include "solve_output.hpp"

namespace horario::cli {
namespace {

constexpr unsigned most_threads = 256;
constexpr unsigned most_alternatives = 100;

template <class Choices>
std::string choice_names(const Choices& choices) {
  std::string names;
  for (const auto& choice : choices) names += fmt::format("{}{}", names.empty() ? "" : ", ", choice.name);
  return names;
}

void add_solve_options(po::options_description& options) {
  add_publish_options(options);
  const auto add = [&](const char* name, const char* value, const std::string& help) {
    options.add_options()(name, po::value<std::string>()->value_name(value), help.c_str());
  };
  options.add_options()("first", "stop at the first valid timetable");
  options.add_options()("partial", "if there is no whole timetable, write the one that places most sections");
  add("time-limit", "SECONDS", "improve for this long, and then stop");
  add("alternatives", "K",
      "give up to K different timetables, best first; -o out.csv writes out-1.csv, out-2.csv, ...");
  add("from", "TIMETABLE", "move as few sections of TIMETABLE as possible");
  add("seed", "N", "seed of the search's random choices (default 0)");
  add("threads", "N", "search on N threads (default 1)");
  add("propagation", "NAME", "reasoning after each choice: " + choice_names(engine::propagations));
  add("order", "NAME", "which section to place next: " + choice_names(engine::orders));
  add("isa", "NAME", "instruction set: " + choice_names(engine::isas));
  add_json_option(options);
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
  options.partial = arguments.has("partial");
  if (arguments.has("alternatives"))
    options.alternatives = number_option(arguments, "alternatives", 1U, most_alternatives, "a whole number");
  if (options.first && options.alternatives > 1)
    throw UsageError(
        "--first stops at one timetable, so it cannot give --alternatives; leave one of them out");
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

Exit run_solve(const Arguments& arguments) {
  const auto launch = Clock::now();
  SolveOptions options = solve_options(arguments);
  if (options.partial && names_competition(arguments))
    throw UsageError(
        "a solution of a competition problem has every class, so --partial cannot give one; leave it out");
  if (names_competition(arguments)) return solve_competition(arguments, options, launch);
  const Semester semester = load_semester(arguments, Purpose::solve);
  if (arguments.has("from")) options.from = load_timetable(semester, arguments.text("from"));
  const SolveOutput output(arguments, semester, options);

  const auto [answer, seconds, interrupted] =
      solve_interactively(options, launch, [&](const SolveOptions& given) { return solve(semester, given); });
  return output.deliver(answer, seconds, interrupted);
}

}  // namespace

const Command solve_command{
    .name = "solve",
    .usage = "SEMESTER [-o FILE]... [OPTIONS]",
    .summary = "Give every section a time, with few gaps and days that are easy on people.",
    .details =
        "Without -o or --json the timetable goes to standard output.\n"
        "SEMESTER may be an ITC 2019 problem (.xml), with its solution as TIMETABLE; FILE is then .xml or "
        ".html.\n"
        "It may be an ITC 2007 problem (.ctt or .ectt) in the same way, with .sol for .xml.",
    .example = "horario solve datasets/spring-2020 -o timetable.csv",
    .most_operands = 1,
    .add_options = add_solve_options,
    .run = run_solve,
};

}  // namespace horario::cli
