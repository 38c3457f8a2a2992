#include "improve/agendas.hpp"

#include <limits>
#include <map>

#include "check/cohort_weeks.hpp"

namespace horario::detail {
namespace {

constexpr double most_weeks = 1000;
constexpr double no_such_week = std::numeric_limits<double>::infinity();

Agenda fixed_agenda(const Choices& choices, double weight, std::span<const Id> sections) {
  Agenda agenda{weight, {}, {}};
  for (const Id id : sections) agenda.always.push_back(occupant(choices, id));
  return agenda;
}

Agenda cohort_agenda(const Choices& choices, const Cohort& cohort) {
  Agenda agenda;
  for (const Ids& course : cohort.courses) {
    std::vector<Occupant>& list = course.size() == 1 ? agenda.always : agenda.courses.emplace_back();
    for (const Id id : course) list.push_back(occupant(choices, id));
  }
  std::stable_sort(agenda.courses.begin(), agenda.courses.end(),
                   [](const auto& a, const auto& b) { return a.size() < b.size(); });
  return agenda;
}

void add_cheapest_weeks(const Choices& choices, std::span<const Value> start,
                        std::span<const Cohort* const> cohorts, std::vector<Agenda>& agendas) {
  const Timetable timetable = choices.timetable(start);
  const Schedule schedule(choices.semester(), timetable);
  CohortWeeks weeks(schedule);
  for (const Cohort* cohort : cohorts) {
    weeks.search(*cohort, CohortWeeks::Goal::cheapest_week);
    std::map<std::vector<Id>, double> shares;
    for (const CohortWeeks::Member& member : weeks.members())
      shares[weeks.week_of(member)] += 1 / static_cast<double>(weeks.members().size());
    for (const auto& [week, share] : shares) agendas.push_back(fixed_agenda(choices, share, week));
  }
}

std::size_t most_sections(std::span<const Agenda> agendas) {
  std::size_t most = 0;
  for (const Agenda& agenda : agendas) {
    std::size_t sections = agenda.always.size();
    for (const auto& course : agenda.courses) sections += course.size();
    most = std::max(most, sections);
  }
  return most;
}

}  // namespace

Agendas list_agendas(const Choices& choices, std::span<const Value> start) {
  const Semester& semester = choices.semester();
  Agendas agendas;
  for (Id professor = 0; professor < semester.professors.size(); ++professor)
    if (!choices.taught_by(professor).empty())
      agendas.all.push_back(fixed_agenda(choices, semester.weights.professor, choices.taught_by(professor)));
  for (const std::vector<Id>& sections : choices.sections_by_room())
    agendas.all.push_back(fixed_agenda(choices, 0, sections));
  std::vector<const Cohort*> large;
  for (const Cohort& cohort : semester.cohorts) {
    double weeks = 1;
    for (const Ids& course : cohort.courses) weeks *= static_cast<double>(course.size());
    if (weeks > most_weeks)
      large.push_back(&cohort);
    else if (!cohort.courses.empty())
      agendas.all.push_back(cohort_agenda(choices, cohort));
  }
  agendas.exact = large.empty();
  if (!large.empty()) add_cheapest_weeks(choices, start, large, agendas.all);
  return agendas;
}

AgendaPricer::AgendaPricer(const Choices& choices, std::span<const Agenda> agendas)
    : overlap_(choices.overlap()),
      week_(choices, most_sections(agendas)),
      chosen_(most_sections(agendas)),
      cheapest_(chosen_.size()) {}

double AgendaPricer::price(const Agenda& agenda, std::span<const Value> values) {
  week_.clear();
  double base = 0;
  for (const Occupant& member : agenda.always) base += week_.add(values[member.var]);
  work += agenda.always.size();
  if (agenda.courses.empty()) return agenda.weight * base;

  std::size_t options = 0;
  for (const auto& course : agenda.courses) options += course.size();
  std::fill_n(cheapest_.begin(), options, no_such_week);
  const double least = cheapest_from(agenda, values.data(), 0, cheapest_.data(), base);
  if (least == no_such_week) return least;
  double sum = least * static_cast<double>(agenda.always.size());
  for (std::size_t option = 0; option < options; ++option) sum += cheapest_[option];
  return agenda.weight * sum / static_cast<double>(agenda.always.size() + options);
}

// The depth is at most log2(most_weeks).
double AgendaPricer::cheapest_from(const Agenda& agenda, const Value* values, std::size_t course,
                                   double* cheapest, double so_far) {
  const std::vector<Occupant>& options = agenda.courses[course];
  const bool last = course + 1 == agenda.courses.size();
  double least = no_such_week;
  for (std::size_t option = 0; option < options.size(); ++option) {
    const Occupant& next = options[option];
    const Value block = values[next.var];
    const Word* overlapping = overlap_.row(block).data();
    const auto clashes = [&](const Occupant& other) {
      return engine::detail::test_bit(overlapping, values[other.var]) && may_clash(next, other);
    };
    if (std::any_of(chosen_.data(), chosen_.data() + course, clashes)) continue;
    ++work;
    chosen_[course] = next;
    double cost = so_far + week_.add(block);
    if (!last) cost = cheapest_from(agenda, values, course + 1, cheapest + options.size(), cost);
    week_.remove(block);
    cheapest[option] = std::min(cheapest[option], cost);
    least = std::min(least, cost);
  }
  return least;
}

}  // namespace horario::detail
