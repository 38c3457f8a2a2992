#include <horario/model/check.hpp>

#include <map>
#include <set>
#include <utility>

#include "base/candidates.hpp"
#include "base/describe.hpp"
#include "base/flat_map.hpp"
#include "check/local_check.hpp"
#include "check/pins.hpp"
#include "check/rules.hpp"
#include "check/spread_strain.hpp"
#include "check/strain.hpp"

namespace horario {
namespace detail {
namespace {

/// For each section that lacks a time, its parts that do.
std::vector<std::vector<Id>> untimed_sections(const Schedule& schedule) {
  std::vector<std::vector<Id>> sections;
  const auto section_of = [&](Id part) { return first_part(schedule.semester(), part); };
  for (Id part = 0; part < schedule.size(); ++part) {
    if (schedule.placed(part)) continue;
    if (sections.empty() || section_of(sections.back().front()) != section_of(part)) sections.emplace_back();
    sections.back().push_back(part);
  }
  return sections;
}

void check_missing(const Schedule& schedule, Violations& violations) {
  const Semester& semester = schedule.semester();
  for (const std::vector<Id>& parts : untimed_sections(schedule)) {
    const Id first = first_part(semester, parts.front());
    const std::string label = section_label(semester, first);
    violations.push_back(violation("missing",
                                   parts.size() == end_of_parts(semester, first) - first
                                       ? tr("{} has no time in the timetable", label)
                                       : tr("{} has a time for only some of its meetings", label),
                                   parts));
  }
}

void check_extras(const Semester& semester, const std::vector<Extra>& extras, Violations& violations) {
  if (extras.empty()) return;
  using Name = std::pair<std::string_view, std::string_view>;
  std::map<Name, Id> known;
  for (Id id = 0; id < semester.sections.size(); ++id) {
    known.emplace(Name(semester.sections[id].course, semester.sections[id].name), id);
  }
  std::set<Name> reported;
  for (const Extra& extra : extras) {
    const Name name(extra.course, extra.section);
    if (!reported.insert(name).second) continue;
    const std::string label = section_label(extra.course, extra.section);
    const Text text = extra.row == 0 ? Text(label) : tr("{}, in row {} of the timetable,", label, extra.row);
    if (const auto found = known.find(name); found != known.end()) {
      violations.push_back(violation("extra", tr("{} is placed a second time", text), {found->second}));
    } else {
      violations.push_back(violation("extra", tr("{} is no section of the semester", text), {}));
    }
  }
}

Coverage coverage_of(const Schedule& schedule) {
  const Semester& semester = schedule.semester();
  Coverage coverage;
  FlatMap<std::string_view, bool> rooms;
  for (Id first = 0, end = 0; first < schedule.size(); first = end) {
    end = schedule.is_plain() ? first + 1 : end_of_parts(semester, first);
    bool timed = false;
    for (Id part = first; part != end; ++part) {
      timed = timed || schedule.placed(part);
      if (!schedule.has_rooms()) continue;
      for (const Stay& stay : schedule.stays(part))
        if (!stay.room.empty() && rooms.try_emplace(stay.room).second) ++coverage.rooms;
    }
    ++coverage.sections;
    coverage.timed += timed ? 1 : 0;
  }
  for (Id professor = 0; professor < semester.professors.size(); ++professor)
    coverage.professors += schedule.taught_by(professor).empty() ? 0 : 1;
  return coverage;
}

/// If there is a number, so many cohorts are priced whatever is broken.
using PricedAnyway = std::optional<std::size_t>;
/// Whether to leave the remaining cohorts unchecked. It may be empty.
using Stop = std::function<bool()>;

/// Returns the cohorts' cost and adds to `strain`. Once there is a violation, only `anyway` makes them count.
double check_cohorts(const Schedule& schedule, Violations& violations, double& strain, PricedAnyway anyway,
                     const Stop& stop) {
  using Goal = CohortWeeks::Goal;
  CohortWeeks weeks(schedule);
  double total = 0;
  for (std::size_t index = 0; const Cohort& cohort : schedule.semester().cohorts) {
    if (stop && stop()) break;
    const bool priced = anyway ? index++ < *anyway : violations.empty();
    weeks.search(cohort, priced ? Goal::cheapest_week : Goal::any_week);
    const std::optional<double> cost = weeks.cost();
    if (!cost) violations.push_back(explain_stranded(schedule, cohort, weeks));
    if (std::size_t apart = 0; cost && priced) {
      total += *cost;
      strain += strain_of_cohort(schedule, weeks, apart);
    }
  }
  return total;
}

double cost_of_professors(const Schedule& schedule, double& strain) {
  const Weights& weights = schedule.semester().weights;
  std::vector<Period> periods;
  double total = 0;
  for (Id professor = 0; professor < schedule.semester().professors.size(); ++professor) {
    if (schedule.taught_by(professor).empty()) continue;
    total += price_week(professor_week(schedule, professor, periods), weights);
    strain += strain_of_professor(periods, schedule.semester());
  }
  return weights.professor * total;
}

void judge_placed_sections(const Schedule& schedule, Report& report, PricedAnyway anyway = {},
                           const Stop& stop = {}) {
  report.coverage = coverage_of(schedule);
  check_blocks(schedule, report.violations);
  check_classes(schedule, report.violations);
  check_parts(schedule, report.violations);
  report.unlisted_professor_clashes = check_professors(schedule, report.violations);
  check_travel(schedule, report.violations);
  report.unlisted_room_clashes = check_rooms(schedule, report.violations);
  double cost = check_room_fit(schedule, report.violations);
  const std::optional<Schedule> joined = schedule.whole_sections();
  const Schedule& wholes = joined ? *joined : schedule;
  check_limits(schedule, report.violations);
  cost += check_unavailable(schedule, report.violations);
  cost += check_house_rules(schedule, wholes, report.violations);
  cost += schedule.semester().weights.student_conflict * static_cast<double>(report.students.conflicts);
  double strain = 0;
  cost += check_cohorts(wholes, report.violations, strain, anyway, stop);
  if (!report.valid() && !anyway) return;
  report.cost = cost + cost_of_professors(schedule, strain);
  SpreadFigures spread;
  report.strain = strain + (anyway ? strain_of_overlaps(schedule, spread.overlapping_sections)
                                   : strain_of_spread(schedule, spread));
}

Report judge_timetable(const Semester& semester, const Timetable& timetable, PricedAnyway anyway,
                       const Stop& stop = {}) {
  const auto appointed = staffed(semester, timetable);
  const Schedule schedule(*appointed, timetable);
  Report report;
  check_missing(schedule, report.violations);
  check_roomless(schedule, report.violations);
  check_extras(semester, timetable.extras, report.violations);
  check_appointments(semester, timetable, report.violations);
  report.students = check_enrolments(schedule, timetable.enrolments, false, report.violations);
  judge_placed_sections(schedule, report, anyway, stop);
  return report;
}

}  // namespace

Report check_pins(const Semester& semester, std::span<const Enrolment> enrolments) {
  const auto appointed = staffed(semester, {});
  const Schedule schedule(*appointed);
  Report report;
  for (const std::vector<Id>& parts : untimed_sections(schedule)) report.unscheduled.push_back(parts.front());
  report.students = check_enrolments(schedule, enrolments, true, report.violations);
  judge_placed_sections(schedule, report);
  return report;
}

Report check_locally(const Semester& semester, const Timetable& timetable, std::size_t priced_cohorts) {
  return judge_timetable(semester, timetable, priced_cohorts);
}

std::optional<Report> check_unless(const Stop& stop, const Semester& semester, const Timetable& timetable) {
  bool stopped = false;
  Report report = judge_timetable(semester, timetable, {}, [&] { return stopped = stop(); });
  if (stopped) return std::nullopt;
  return report;
}

}  // namespace detail

Report check(const Semester& semester, const Timetable& timetable) {
  Report report = detail::judge_timetable(semester, timetable, {});
  detail::check_typed_professors(semester, timetable, report);
  return report;
}

}  // namespace horario
