#include "check/strain.hpp"

namespace horario::detail {
namespace {

/// A cohort with more ways to take one section of each course is judged by its cheapest weeks.
constexpr double most_combinations = 1'000;

/// The weeks that one person might have.
class PersonStrain {
 public:
  explicit PersonStrain(const Semester& semester) : semester_(semester) {}

  void add(std::span<const Period> sorted) {
    const WeekStrain week = measure_strain(sorted, semester_);
    burden_ += week.burden;
    plain_ += semester_.strain.day * week.days + semester_.strain.idle * week.idle;
    ++weeks_;
  }
  [[nodiscard]] double total() const {
    const double burden = burden_ / weeks_;
    return burden * (1 + semester_.strain.worst_off * burden / 1'000) + plain_ / weeks_;
  }

 private:
  const Semester& semester_;
  double burden_ = 0;
  double plain_ = 0;  ///< Of days and gaps, which weigh the same on everyone.
  int weeks_ = 0;
};

using Periods = boost::container::small_vector<Period, 48>;
using Course = std::span<const CohortWeeks::Member>;

/// Adds each complete week that has the sections `chosen`, whose meetings are `week`, and one of each of
/// `rest`.
void add_weeks(const Schedule& schedule, std::span<const Course> rest, std::span<const Period> week,
               boost::container::small_vector<Id, 16>& chosen, PersonStrain& person) {
  if (rest.empty()) return person.add(week);
  Periods added;
  Periods longer;
  for (const CohortWeeks::Member& member : rest.front()) {
    if (std::ranges::any_of(chosen, [&](Id other) { return schedule.exclude(member.section, other); }))
      continue;
    added.clear();
    add_periods(schedule.block(member.section), added);
    if (schedule.block(member.section).size() > 1) std::sort(added.begin(), added.end());
    longer.resize(week.size() + added.size(), boost::container::default_init);
    std::merge(week.begin(), week.end(), added.begin(), added.end(), longer.begin());
    chosen.push_back(member.section);
    add_weeks(schedule, rest.subspan(1), {longer.data(), longer.size()}, chosen, person);
    chosen.pop_back();
  }
}

void add_week(const Schedule& schedule, std::span<const Id> week, PersonStrain& person) {
  Periods periods;
  lay_week(schedule, week, periods);
  person.add({periods.data(), periods.size()});
}

/// The pairs of courses, of a group of which two or more are taken, that are not `together`.
template <class Together>
std::size_t count_apart(const CohortPlan& plan, Together together) {
  std::size_t apart = 0;
  for (auto a = plan.courses.begin(); a != plan.courses.end(); ++a)
    for (auto b = a + 1; a->group != no_group && plan.quotas[a->group].take > 1 && b != plan.courses.end();
         ++b)
      apart += a->group == b->group && !together(a->sections, b->sections) ? 1 : 0;
  return apart;
}

/// Adds each complete week, and counts the electives that none holds together. False if there are too many.
bool add_planned_weeks(const Schedule& schedule, const CohortPlan& plan, PersonStrain& person,
                       std::size_t& apart) {
  double combinations = 0;
  plan.for_each_week([](Id, Id) { return true; },
                     [&](std::span<const Id>) { return ++combinations <= most_combinations; });
  if (combinations > most_combinations) return false;
  std::vector<std::vector<Id>> weeks;
  plan.for_each_week([&](Id a, Id b) { return !schedule.exclude(a, b); },
                     [&](std::span<const Id> week) {
                       add_week(schedule, weeks.emplace_back(week.begin(), week.end()), person);
                       return true;
                     });
  apart = count_apart(plan, [&](const Ids& a, const Ids& b) {
    return std::ranges::any_of(weeks, [&](const std::vector<Id>& week) {
      return std::ranges::find_first_of(week, a) != week.end() &&
             std::ranges::find_first_of(week, b) != week.end();
    });
  });
  return true;
}

}  // namespace

WeekStrain measure_strain(std::span<const Period> periods, const Semester& semester) {
  const StrainWeights& strain = semester.strain;
  WeekStrain week;
  int overrun = 0;
  int off_hours = 0;
  int night = 0;
  for (auto period = periods.begin(); period != periods.end();) {
    int run_start = period->start;
    int reach = period->start;
    int free_from = strain.lunch_from;
    bool eaten = false;
    const auto end_run = [&] {
      week.longest_run = std::max(week.longest_run, reach - run_start);
      overrun += std::max(0, reach - run_start - strain.long_run);
    };
    for (const int day = period->day; period != periods.end() && period->day == day; ++period) {
      if (period->start - reach > semester.weights.passing) {
        end_run();
        week.idle +=
            idle_between(semester.weights.breaks, day, reach, period->start, semester.weights.passing);
        run_start = period->start;
      }
      eaten = eaten || std::min<int>(period->start, strain.lunch_to) - free_from >= strain.lunch;
      const int start = std::max<int>(reach, period->start);
      reach = std::max<int>(reach, period->end);
      free_from = std::max(free_from, reach);
      off_hours += minutes_outside(start, reach, strain.day_from, strain.day_to);
      night += minutes_outside(start, reach, strain.night_to, strain.night_from);
    }
    end_run();
    ++week.days;
    if (!eaten && strain.lunch_to - free_from < strain.lunch) ++week.days_without_lunch;
  }
  week.burden = strain.run * overrun + strain.missed_lunch * week.days_without_lunch +
                strain.off_hours * off_hours + strain.night * night;
  return week;
}

double strain_of_professor(std::span<const Period> periods, const Semester& semester) {
  PersonStrain person(semester);
  person.add(periods);
  return semester.strain.professor * person.total();
}

double strain_of_cohort(const Schedule& schedule, const CohortWeeks& weeks, std::size_t& electives_apart) {
  electives_apart = 0;
  if (weeks.members().empty()) return 0;
  // Nobody is stranded, so a course of one section clashes with nothing.
  Periods always;
  boost::container::small_vector<Course, 16> choices;
  double combinations = 1;
  for (auto first = weeks.members().begin(), end = first; first != weeks.members().end(); first = end) {
    while (end != weeks.members().end() && end->course == first->course) ++end;
    if (end - first == 1) add_periods(schedule.block(first->section), always);
    if (end - first > 1) combinations *= static_cast<double>(choices.emplace_back(first, end).size());
  }
  PersonStrain person(schedule.semester());
  const CohortPlan* plan = weeks.plan();
  if (plan == nullptr && combinations <= most_combinations) {
    std::sort(always.begin(), always.end());
    boost::container::small_vector<Id, 16> chosen;
    add_weeks(schedule, {choices.data(), choices.size()}, {always.data(), always.size()}, chosen, person);
    return person.total();
  }
  if (plan == nullptr || !add_planned_weeks(schedule, *plan, person, electives_apart)) {
    for (const CohortWeeks::Member& member : weeks.members())
      add_week(schedule, weeks.week_of(member), person);
    const auto can_pair = [&](const Ids& one, const Ids& other) {
      return std::ranges::any_of(one, [&](Id a) {
        return std::ranges::any_of(other, [&](Id b) { return !schedule.exclude(a, b); });
      });
    };
    if (plan != nullptr) electives_apart = count_apart(*plan, can_pair);
  }
  return person.total() + schedule.semester().strain.electives * static_cast<double>(electives_apart);
}

}  // namespace horario::detail
