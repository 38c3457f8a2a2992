// The weeks and their prices are the checker's; this only reads figures off them.
#include <cmath>
#include <horario/model/quality.hpp>
#include <tuple>

#include "base/candidates.hpp"
#include "base/courses.hpp"
#include "check/heaviest_load.hpp"
#include "check/occupancy.hpp"
#include "check/overlaps.hpp"
#include "check/rules.hpp"
#include "check/spread_strain.hpp"
#include "check/strain.hpp"

namespace horario {
namespace detail {
namespace {

/// `periods` are sorted.
WeekFigures figures_of_week(std::span<const Period> periods, const Semester& semester) {
  WeekFigures week;
  const WeekLoad load = measure_week(periods, semester.weights, [&](Period gap) {
    week.longest_gap = std::max(week.longest_gap, gap.end - gap.start);
  });
  week.idle_hours = load.idle / 60.0;
  week.days = std::popcount(load.days);
  const WeekStrain strain = measure_strain(periods, semester);
  week.longest_run = strain.longest_run;
  week.days_without_lunch = strain.days_without_lunch;
  for (const Period& period : periods) {
    week.earliest_start = std::min(week.earliest_start, period.start);
    week.latest_end = std::max(week.latest_end, period.end);
  }
  return week;
}

class WeekTally {
 public:
  void add(const WeekFigures& week) {
    ++count_;
    sum_ = {sum_.idle_hours + week.idle_hours,
            sum_.days + week.days,
            std::max(sum_.longest_gap, week.longest_gap),
            std::min(sum_.earliest_start, week.earliest_start),
            std::max(sum_.latest_end, week.latest_end),
            std::max(sum_.longest_run, week.longest_run),
            sum_.days_without_lunch + week.days_without_lunch};
  }

  [[nodiscard]] std::optional<WeekFigures> result() const {
    if (count_ == 0) return std::nullopt;
    WeekFigures mean = sum_;
    mean.idle_hours /= count_;
    mean.days /= count_;
    mean.days_without_lunch /= count_;
    return mean;
  }

 private:
  WeekFigures sum_;
  int count_ = 0;
};

template <class Members>
GroupFigures figures_of_group(const Members& members) {
  GroupFigures group;
  WeekTally tally;
  for (const Figures& member : members) {
    if (member.broken) ++group.broken;
    if (member.week) tally.add(*member.week);
  }
  if (group.broken == 0) group.week = tally.result();
  const auto worst =
      std::ranges::max_element(members, {}, [](const Figures& f) { return std::pair(f.strain, f.cost); });
  if (worst != members.end() && worst->strain && worst->week)
    group.worst_off = static_cast<Id>(worst - members.begin());
  return group;
}

class QualityMeter {
 public:
  QualityMeter(const Schedule& schedule, const Report& report)
      : schedule_(schedule),
        semester_(schedule.semester()),
        report_(report),
        wholes_(schedule.whole_sections().value_or(schedule)),
        weeks_(wholes_),
        named_in_(schedule.size()),
        untakeable_(schedule.size()) {
    for (const Violation& violation : report.violations) {
      for (const Id section : violation.sections) named_in_[section].push_back(&violation);
    }
    for (Id section = 0; section < schedule.size(); ++section) untakeable_[section] = missing(section);
  }

  Quality run() {
    Quality quality;
    for (const Cohort& cohort : semester_.cohorts) quality.cohorts.push_back(of_cohort(cohort));
    std::vector<std::vector<Id>> taught(semester_.professors.size());
    for (Id section = 0; section < schedule_.size(); ++section) {
      for (const Id professor : semester_.sections[section].professors) taught[professor].push_back(section);
    }
    for (Id id = 0; id < taught.size(); ++id) quality.professors.push_back(of_professor(id, taught[id]));
    quality.violations = report_.count();
    for (Id first = 0, end = 0; first < schedule_.size(); first = end) {
      end = end_of_parts(semester_, first);
      if (std::count(untakeable_.begin() + first, untakeable_.begin() + end, true) != 0) ++quality.untakeable;
    }
    quality.unscheduled = report_.unscheduled.size();
    quality.cost = report_.cost;
    quality.strain = report_.strain;
    quality.students = report_.students;
    quality.style = semester_.style.value_or(Style::compact);
    strain_of_spread(schedule_, quality.spread);
    quality.occupancy = measure_occupancy(schedule_, report_);
    quality.all_cohorts = figures_of_group(quality.cohorts);
    quality.all_professors = figures_of_group(quality.professors);
    return quality;
  }

 private:
  /// An audit's unscheduled sections are not missing.
  [[nodiscard]] bool missing(Id section) const {
    return !schedule_.placed(section) && report_.unscheduled.empty();
  }

  /// The violations that name any of `sections`, each once.
  [[nodiscard]] std::vector<const Violation*> violations_naming(const std::vector<Id>& sections) const {
    std::vector<const Violation*> found;
    for (const Id id : sections) found.insert(found.end(), named_in_[id].begin(), named_in_[id].end());
    std::sort(found.begin(), found.end());
    found.erase(std::unique(found.begin(), found.end()), found.end());
    return found;
  }

  static bool names_only(const Violation& violation, const std::vector<Id>& sections) {
    return std::all_of(violation.sections.begin(), violation.sections.end(),
                       [&](Id id) { return std::count(sections.begin(), sections.end(), id) > 0; });
  }

  CohortFigures of_cohort(const Cohort& cohort) {
    weeks_.search(cohort, CohortWeeks::Goal::cheapest_week);
    CohortFigures figures;
    std::vector<Id> open;
    std::vector<Id> lost;
    bool lacks_course = false;
    for (const Ids& course : cohort.courses) {
      open.insert(open.end(), course.begin(), course.end());
      const std::size_t before = lost.size();
      std::copy_if(course.begin(), course.end(), std::back_inserter(lost),
                   [&](Id id) { return missing(id); });
      lacks_course =
          lacks_course || (lost.size() - before == course.size() &&
                           group_of(cohort.electives, semester_.sections[course.front()].course) == no_group);
    }
    for (const auto& member : weeks_.members()) {
      // Without one of its courses no week is complete, however well the others fit.
      figures.weeks.push_back({member.section, lacks_course ? std::vector<Id>{} : weeks_.week_of(member)});
      if (figures.weeks.back().sections.empty()) lost.push_back(member.section);
    }
    for (const Id section : lost) untakeable_[section] = true;
    figures.untakeable = lost.size();
    figures.broken = !lost.empty();
    // A shared section may be named in the violations of other cohorts.
    figures.violations = weeks_.cost() ? 0 : 1;
    for (const Violation* violation : violations_naming(open)) {
      if (violation->kind == "cohort" ||
          (violation->kind == "limit" && violation->group != cohort_text(cohort).english()))
        continue;
      ++figures.violations;
    }
    if (!weeks_.cost()) figures.overlaps = cohort_overlaps();
    if (!figures.broken) figures.week = mean_week(figures.weeks);
    if (report_.valid()) figures.cost = weeks_.cost();
    if (report_.valid()) figures.strain = strain_of_cohort(wholes_, weeks_, figures.electives_apart);
    return figures;
  }

  /// Of the cohort that was just searched.
  [[nodiscard]] std::vector<Overlap> cohort_overlaps() const {
    OverlapFinder finder(schedule_);
    for (const auto& [a, b] : stranding_overlaps(wholes_, weeks_)) finder.add_exclusion(a, b);
    return finder.overlaps();
  }

  /// A violation names one pair of parts, and others of the same two sections may clash too.
  void add_double_booking(const Violation& violation, const std::vector<Id>& taught,
                          OverlapFinder& finder) const {
    const auto parts_taught = [&](Id id) {
      const Id first = first_part(semester_, id);
      return std::span(std::ranges::lower_bound(taught, first),
                       std::ranges::lower_bound(taught, end_of_parts(semester_, first)));
    };
    for (const Id a : parts_taught(violation.sections.front()))
      for (const Id b : parts_taught(violation.sections.back()))
        finder.add_clash(a, schedule_.block(a), b, schedule_.block(b));
  }

  std::optional<WeekFigures> mean_week(const std::vector<StudentWeek>& weeks) {
    WeekTally tally;
    for (const StudentWeek& week : weeks) {
      lay_week(wholes_, week.sections, periods_);
      tally.add(figures_of_week(periods_, semester_));
    }
    return tally.result();
  }

  /// As the rule on hours a week has it, with an amount of none.
  [[nodiscard]] int minutes_taught(const std::vector<Id>& sections) const {
    Rule none;
    none.kind = Rule::Kind::max_hours_a_week;
    none.courses = {{sections.begin(), sections.end()}};
    return heaviest_load(schedule_, none).excess;
  }

  /// Call after the cohorts, which find the untakeable sections.
  Figures of_professor(Id professor, const std::vector<Id>& sections) {
    Figures figures;
    for (const Id section : sections) {
      if (untakeable_[section]) ++figures.untakeable;
      if (missing(section)) figures.broken = true;
    }
    figures.minutes = minutes_taught(sections);
    OverlapFinder finder(schedule_);
    for (const Violation* violation : violations_naming(sections)) {
      if (violation->kind == "cohort" || violation->kind == "limit") continue;
      if (violation->kind == "travel" && !names_only(*violation, sections)) continue;
      if (violation->kind == "professor") {
        if (!names_only(*violation, sections)) continue;
        figures.broken = true;
        add_double_booking(*violation, sections, finder);
      }
      ++figures.violations;
    }
    figures.overlaps = finder.overlaps();
    const Weights& weights = semester_.weights;
    const WeekLoad load = professor_week(schedule_, professor, periods_);
    if (!figures.broken && !periods_.empty()) figures.week = figures_of_week(periods_, semester_);
    if (report_.valid()) figures.cost = weights.professor * price_week(load, weights);
    if (report_.valid()) figures.strain = strain_of_professor(periods_, semester_);
    return figures;
  }

  const Schedule& schedule_;
  const Semester& semester_;
  const Report& report_;
  Schedule wholes_;
  CohortWeeks weeks_;
  std::vector<std::vector<const Violation*>> named_in_;  ///< By section.
  std::vector<bool> untakeable_;
  std::vector<Period> periods_;
};

}  // namespace
}  // namespace detail

Quality measure(const Semester& semester, const Timetable& timetable, const Report& report) {
  const auto staffed = detail::staffed(semester, timetable);
  const detail::Schedule schedule(*staffed, timetable);
  return detail::QualityMeter(schedule, report).run();
}

Quality measure(const Semester& semester, const Report& report) {
  const detail::Schedule schedule(semester);
  return detail::QualityMeter(schedule, report).run();
}

std::vector<std::size_t> ranks(std::span<const Compared> timetables) {
  // Costs that print alike rank alike.
  const auto key = [](const Compared& timetable) {
    const Quality& quality = timetable.quality;
    const double strain = quality.style == Style::balanced ? quality.strain.value_or(0) : 0;
    return std::tuple(quality.violations != 0, quality.untakeable, quality.violations,
                      std::round((quality.cost.value_or(0) + strain) * 100));
  };
  std::vector<std::size_t> places;
  for (const Compared& timetable : timetables) {
    const auto better = std::count_if(timetables.begin(), timetables.end(),
                                      [&](const Compared& other) { return key(other) < key(timetable); });
    places.push_back(static_cast<std::size_t>(better) + 1);
  }
  return places;
}

}  // namespace horario
