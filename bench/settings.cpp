#include "settings.hpp"

#include <algorithm>
#include <sstream>
#include <stdexcept>

namespace horario::bench {

const char* const usage = R"(Usage: horario_bench [PATH]... [OPTION]...
A PATH is a semester, a DIMACS .col graph or a folder of graphs. See docs/benchmarks.md.

  --quick, --smoke       fewer and smaller instances, and shorter limits
  --time-limit=SECONDS   for each run of the peers and scaling suites
  --strategy-limit=SECONDS
  --min-time=SECONDS     a shorter run is repeated for this long
  --seeds=N              for Horario
  --peer-seeds=N
  --colours=N            the graphs' chromatic number, in place of answers.csv

)";

namespace {

template <class Number>
Number positive(const std::string& option, const std::string& value) {
  std::istringstream text(value);
  Number number{};
  if (value.starts_with("-") || !(text >> number) || !text.eof() || number <= 0 || number > 1'000'000) {
    const std::string kind = std::is_integral_v<Number> ? "a whole number" : "a number";
    throw std::runtime_error(option + " needs " + kind + " above 0, up to a million, as in " + option +
                             "=3; got '" + value + "'");
  }
  return number;
}

void set_option(Settings& settings, const std::string& argument) {
  const std::string option = argument.substr(0, argument.find('='));
  const std::string value = argument.substr(std::min(option.size() + 1, argument.size()));
  if (option == "--time-limit")
    settings.time_limit = positive<double>(option, value);
  else if (option == "--strategy-limit")
    settings.strategy_limit = positive<double>(option, value);
  else if (option == "--min-time")
    settings.min_time = positive<double>(option, value);
  else if (option == "--seeds")
    settings.seeds = positive<unsigned>(option, value);
  else if (option == "--peer-seeds")
    settings.peer_seeds = positive<unsigned>(option, value);
  else if (option == "--colours")
    settings.colours = positive<Id>(option, value);
  else
    throw std::runtime_error("no option " + argument + "; see --help");
}

}  // namespace

Settings parse_settings(std::span<char* const> arguments) {
  std::vector<std::string> rest(arguments.begin(), arguments.end());
  Settings settings;
  if (std::erase(rest, "--quick") > 0) settings = {Mode::quick, 1, 0.1, 0.01, 3, 1, {}, {}};
  if (std::erase(rest, "--smoke") > 0) settings = {Mode::smoke, 0.3, 0.005, 0, 1, 1, {}, {}};
  for (const std::string& argument : rest) {
    if (argument.starts_with("-"))
      set_option(settings, argument);
    else
      settings.paths.push_back(argument);
  }
  return settings;
}

}  // namespace horario::bench
