#include "check/strain.hpp"

#include <numeric>

namespace horario::detail {
namespace {

/// A cohort with more ways to take one section of each course is judged by its cheapest weeks.
constexpr double most_combinations = 1'000;

int minutes_outside(int start, int end, int from, int to) {
  return std::max(0, std::min(end, from) - start) + std::max(0, end - std::max(start, to));
}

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

/// Lists the complete weeks of a cohort.
class AllWeeks {
 public:
  AllWeeks(const Schedule& schedule, std::vector<Ids> courses)
      : schedule_(schedule), courses_(std::move(courses)) {
    std::ranges::sort(courses_, {},
                      [](const Ids& course) { return std::pair(course.size(), course.front()); });
  }

  void add_to(PersonStrain& person) {
    if (chosen_.size() == courses_.size()) return person.add(periods_);
    const boost::container::small_vector<Period, 32> before(periods_.begin(), periods_.end());
    for (const Id section : courses_[chosen_.size()]) {
      if (std::ranges::any_of(chosen_, [&](Id other) { return schedule_.clash(section, other); })) continue;
      periods_.assign(before.begin(), before.end());
      add_periods(schedule_.block(section), periods_);
      for (auto next = periods_.begin() + std::ssize(before); next != periods_.end(); ++next)
        std::rotate(std::upper_bound(periods_.begin(), next, *next), next, next + 1);
      chosen_.push_back(section);
      add_to(person);
      chosen_.pop_back();
    }
  }

  const Schedule& schedule_;
  std::vector<Ids> courses_;
  boost::container::small_vector<Id, 16> chosen_;
  std::vector<Period> periods_;
};

/// One placed section of each class.
std::vector<Id> class_leaders(const Schedule& schedule) {
  std::vector<Id> leaders;
  std::vector<bool> led(schedule.semester().meets_with.size());
  for (Id id = 0; id < schedule.size(); ++id) {
    const std::optional<Id> label = schedule.semester().sections[id].meets_with;
    if (!schedule.placed(id) || (label && led[*label])) continue;
    if (label) led[*label] = true;
    leaders.push_back(id);
  }
  return leaders;
}

std::size_t count_overlapping_sections(const Schedule& schedule) {
  std::vector<std::pair<std::size_t, Id>> by_course;
  const std::vector<Section>& sections = schedule.semester().sections;
  for (Id id = 0; id < schedule.size(); ++id)
    if (!sections[id].course.empty())
      by_course.emplace_back(std::hash<std::string>()(sections[id].course), id);
  std::sort(by_course.begin(), by_course.end());
  std::size_t pairs = 0;
  for (auto a = by_course.begin(); a != by_course.end(); ++a)
    for (auto b = a + 1; b != by_course.end() && b->first == a->first; ++b)
      if (schedule.clash(a->second, b->second) && sections[a->second].course == sections[b->second].course)
        ++pairs;
  return pairs;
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
        week.idle += period->start - reach;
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

double strain_of_cohort(const Schedule& schedule, const CohortWeeks& weeks) {
  if (weeks.members().empty()) return 0;
  std::vector<Ids> courses(weeks.members().back().course + 1);
  for (const CohortWeeks::Member& member : weeks.members()) courses[member.course].push_back(member.section);
  double combinations = 1;
  for (const Ids& course : courses) combinations *= static_cast<double>(course.size());
  PersonStrain person(schedule.semester());
  if (combinations <= most_combinations) {
    AllWeeks(schedule, std::move(courses)).add_to(person);
    return person.total();
  }
  std::vector<Period> periods;
  for (const CohortWeeks::Member& member : weeks.members()) {
    periods.clear();
    for (const Id section : weeks.week_of(member)) add_periods(schedule.block(section), periods);
    std::sort(periods.begin(), periods.end());
    person.add(periods);
  }
  return person.total();
}

double strain_of_spread(const Schedule& schedule, SpreadFigures& figures) {
  const StrainWeights& strain = schedule.semester().strain;
  figures = {};
  std::vector<Period> periods;
  for (const Id section : class_leaders(schedule)) add_periods(schedule.block(section), periods);
  std::vector<int> at_once(std::size_t{days_in_week} * minutes_in_day + 1);
  std::int64_t overlong = 0;
  for (const auto& [day, start, end] : periods) {
    ++at_once[day * minutes_in_day + start];
    --at_once[day * minutes_in_day + end];
    figures.minutes_on[day] += end - start;
    figures.evening_minutes += minutes_outside(start, end, 0, strain.day_to);
    figures.long_meetings += end - start > strain.meeting ? 1 : 0;
    overlong += std::max(0, end - start - strain.longest_meeting);
  }
  std::partial_sum(at_once.begin(), at_once.end(), at_once.begin());
  figures.most_at_once = std::ranges::max(at_once);
  figures.overlapping_sections = count_overlapping_sections(schedule);

  const std::int64_t total = std::reduce(figures.minutes_on.begin(), figures.minutes_on.end());
  const double fair_day = std::max<double>(StrainWeights::least_lopsided_day,
                                           static_cast<double>(total) * strain.day_percent / 100);
  double lopsided = 0;
  for (const std::int64_t minutes : figures.minutes_on)
    lopsided += std::max(0.0, static_cast<double>(minutes) - fair_day);
  const std::int64_t each = 60 * std::int64_t{std::max(1, strain.hours_for_one_at_once)};
  const auto allowed =
      static_cast<int>(std::max<std::int64_t>(StrainWeights::least_crowd, (total + each - 1) / each));
  std::int64_t crowded = 0;
  for (const int classes : at_once) crowded += std::max(0, classes - allowed);
  return strain.long_meeting * static_cast<double>(figures.long_meetings) +
         strain.overlong * static_cast<double>(overlong) + strain.lopsided * lopsided +
         strain.crowd * static_cast<double>(crowded) +
         strain.overlap * static_cast<double>(figures.overlapping_sections);
}

}  // namespace horario::detail
