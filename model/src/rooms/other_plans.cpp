// Each alternative is annealed from the best, under a toll for every time that a chosen timetable has.
#include "rooms/other_plans.hpp"

#include <algorithm>

#include "alternatives/difference.hpp"
#include "alternatives/likeness.hpp"
#include "improve/improve.hpp"

namespace horario::detail {
namespace {

struct ChosenPlan {
  Likeness::Look look;
  Alternative shown;
};

}  // namespace

void add_other_plans(const RoomBook& book, const Plan& best, const SolveOptions& options, Run& run,
                     Answer& answer) {
  const Semester& semester = book.choices().semester();
  if (options.alternatives < 2 || semester.sections.empty()) return;
  const Likeness likeness(book.choices());
  std::vector<ChosenPlan> chosen{{likeness.look(best.values), {answer.timetable, answer.report, {}}}};
  double toll =
      std::max(1.0, 0.1 * answer.report.cost.value_or(0) / static_cast<double>(semester.sections.size()));
  const Bias bias = [&](Var var, Value value) {
    const auto repeats = [&](const ChosenPlan& plan) { return likeness.count(plan.look, var, value) > 0; };
    return toll * static_cast<double>(std::count_if(chosen.begin(), chosen.end(), repeats));
  };
  constexpr int most_misses = 4;
  Effort effort;
  for (int misses = 0; chosen.size() < options.alternatives && misses < most_misses && !run.stopped();) {
    const auto places = static_cast<double>(options.alternatives - chosen.size());
    effort.share = options.search.time_limit ? 1 / (places + 0.5) : 0.5;
    ++effort.seed;
    const Plan plan = improve(book, best, run, effort, bias);
    Likeness::Look look = likeness.look(plan.values);
    if (std::any_of(chosen.begin(), chosen.end(),
                    [&](const ChosenPlan& other) { return other.look == look; })) {
      ++misses;
      toll *= 5;
      continue;
    }
    const Timetable timetable = book.timetable(plan);
    chosen.push_back({std::move(look), {timetable, check(semester, timetable), {}}});
  }
  std::stable_sort(chosen.begin(), chosen.end(), [](const ChosenPlan& a, const ChosenPlan& b) {
    return a.shown.report.cost < b.shown.report.cost;
  });
  answer.timetable = chosen.front().shown.timetable;
  answer.report = chosen.front().shown.report;
  for (ChosenPlan& other : std::span(chosen).subspan(1)) {
    other.shown.difference = describe_difference(semester, answer, other.shown,
                                                 likeness.differing(other.look, chosen.front().look));
    answer.alternatives.push_back(std::move(other.shown));
  }
}

}  // namespace horario::detail
