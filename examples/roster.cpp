// A week's roster: counts, logic, and a rule on sequences.
#include <horario/engine.hpp>
#include <iostream>
#include <string>

using namespace horario::engine;

constexpr Int off = 0, day = 1, night = 2;
constexpr std::string_view letters = "-DN";
constexpr int nurses = 6, days = 7, saturday = 5, sunday = 6;

/// The same rules again, on the weeks as they are printed.
bool is_roster(const std::vector<std::string>& weeks) {
  std::array<std::string, days> duties;
  for (const std::string& week : weeks) {
    if (week.find("ND") != week.npos || week.find("NNN") != week.npos) return false;
    if (std::ranges::count(week, '-') < 3 || std::ranges::count(week, 'N') > 2) return false;
    if (week[saturday] != '-' && week[sunday] != '-') return false;
    for (int d = 0; d < days; ++d) duties[d] += week[d];
  }
  return std::ranges::all_of(duties, [](const std::string& duty) {
    return std::ranges::is_permutation(duty, std::string("DDN---"));
  });
}

int main() {
  // The state is the number of nights in a row. A day off ends them, and must come after two.
  const Automaton rest{
      .start = 0,
      .transitions = {{0, off, 0}, {0, day, 0}, {0, night, 1}, {1, off, 0}, {1, night, 2}, {2, off, 0}},
      .accepting = {0, 1, 2}};

  Problem problem;
  std::array<std::vector<IntVar>, nurses> weeks;
  std::array<Expressions, days> duties;
  Expressions nights;
  for (std::vector<IntVar>& week : weeks) {
    week = problem.add_integers(days, off, night);
    problem.post(regular(week, rest));
    problem.post(count(week, off) >= 3);
    problem.post(week[saturday] == off || week[sunday] == off);
    nights.push_back(problem.define(count(week, night)));
    for (int d = 0; d < days; ++d) duties[d].push_back(week[d]);
  }
  for (const Expressions& duty : duties) problem.post(count(duty, day) == 2 && count(duty, night) == 1);
  problem.post(sum(nights) == days);  // This follows from the rest, and shortens the proof.

  const Result fairest = minimise(problem, max(nights));
  if (fairest.status != Status::solved) return 1;

  std::vector<std::string> printed;
  for (const std::vector<IntVar>& week : weeks) {
    std::string& line = printed.emplace_back();
    for (const IntVar shift : week) line += letters[fairest[shift]];
    std::cout << line << '\n';
  }
  // Seven nights among six nurses leave someone with two.
  return is_roster(printed) && fairest.cost == 2 ? 0 : 1;
}
