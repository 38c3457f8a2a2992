// Each table of a semester, as constraints.
#include "base/flat_map.hpp"
#include "base/parts.hpp"
#include "base/rule_text.hpp"
#include "compile/semester.hpp"
#include "compile/semester_rules.hpp"
#include "compile/semester_unary.hpp"
#include "constraints/kinds.hpp"
#include "constraints/pairs/pair_rules.hpp"

namespace horario::detail {
namespace {

/// `Millions` is for a department of 80 classes. It falls quickly below that, and grows slowly above.
template <int Millions>
double semester_work(std::size_t classes) {
  const double departments = static_cast<double>(std::max<std::size_t>(classes, 8)) / 80;
  const double fourth_root = std::sqrt(std::sqrt(departments));
  return Millions * 1e6 *
         (departments < 1 ? departments * departments : fourth_root * std::sqrt(fourth_root));
}

/// A cohort with a plan has many weeks to price, which would leave a small semester too few moves.
template <int Millions>
double planned_work(std::size_t classes) {
  return semester_work<Millions>(std::max(classes, std::min<std::size_t>(2 * classes, 80)));
}

Tuning tuning_for(const Weights& weights, const StrainWeights* strain, bool planned) {
  // What a poor move costs under these weights, in units of the default cost's.
  double scale = (weights.idle + weights.day / 60) / 2 * std::max(1.0, weights.professor);
  if (strain != nullptr) scale += (strain->idle + strain->day / 60) * std::max(1.0, strain->professor);
  if (scale <= 0) scale = 1;
  const auto plain = strain != nullptr ? semester_work<26> : semester_work<36>;
  const auto more = strain != nullptr ? planned_work<26> : planned_work<36>;
  const auto [hot, cold] = strain != nullptr ? std::pair(30.0, 3.5) : std::pair(75.0, 5.0);
  return {hot * scale, cold * scale, planned ? more : plain, 80, weights.passing + 10, true};
}

/// Each limited window that a cohort has enough courses to break.
std::vector<Limit> limits_of(const CompiledSemester& compiled) {
  const Semester& semester = compiled.semester;
  std::vector<Limit> all;
  for (Id window = 0; window < semester.windows.size(); ++window)
    for (const Cohort& cohort : semester.cohorts) {
      Limit limit{{Origin::limit, window}, static_cast<Id>(semester.windows[window].limit.value_or(-1)), {}};
      if (!semester.windows[window].limit) break;
      for (Id course = 0; course < cohort.courses.size() && cohort.courses.size() > limit.most; ++course)
        for (const Id first : cohort.courses[course])
          for (Id section = first;
               section == first || (compiled.has_parts_or_links() && section < end_of_parts(semester, first));
               ++section)
            for (const CompiledSemester::Reliance& reliance : compiled.reliances(section)) {
              if (reliance.window != window) continue;
              if (limit.uses.empty()) limit.uses.reserve(2 * cohort.courses.size());
              limit.uses.push_back({course, compiled.class_of(section), &reliance.blocks});
            }
      if (!limit.uses.empty()) all.push_back(std::move(limit));
    }
  return all;
}

/// For a costed rule on the times of each section.
void add_charges(const CompiledSemester& compiled, const Rule& rule, double cost, std::vector<Charge>& all) {
  const Instance& instance = compiled.instance;
  Charge sure{times_against(rule, instance.times), cost};
  for (const Ids& course : rule.courses)
    for (const Id id : course) {
      const Event event = compiled.class_of(id);
      if (!depends_on_candidate(compiled.semester, rule, id))
        sure.events.push_back(event);
      else if (std::ranges::count(compiled.candidates_of(id), rule.professor) != 0)
        all.push_back(
            {instance.times_with(rule.professor.value_or(anybody), event) &= sure.times, cost, {event}});
    }
  all.push_back(std::move(sure));
}

std::vector<Charge> charges_of(const CompiledSemester& compiled) {
  std::vector<Charge> all;
  for (const Rule& rule : compiled.semester.rules)
    if (rule.cost && is_about_each(rule.kind) && !is_about_rooms(rule))
      add_charges(compiled, rule, *rule.cost, all);
  for (const Unavailable& row : compiled.semester.unavailable) {
    if (!row.cost) continue;
    const ValueSet times = compiled.instance.times.overlapping(row.span);
    for (const Id section : row.professor ? compiled.vacancies_of(*row.professor) : std::span<const Id>())
      all.push_back({compiled.instance.times_with(*row.professor, compiled.class_of(section)) &= times,
                     *row.cost,
                     {compiled.class_of(section)}});
    Charge& charge = all.emplace_back(Charge{times, *row.cost});
    for (const Id section : row.sections) charge.events.push_back(compiled.class_of(section));
    if (row.professor)
      for (const Id section : compiled.taught_by(*row.professor))
        charge.events.push_back(compiled.class_of(section));
    for (Id room = 0; !row.professor && !row.room.empty() && room < compiled.instance.rooms(); ++room)
      if (compiled.room_name(room) == row.room) charge.room = room;
  }
  return all;
}

/// Sections of one course that overlap leave students no choice.
Kind overlaps_of(const CompiledSemester& compiled) {
  const std::vector<Section>& sections = compiled.semester.sections;
  FlatMap<std::string_view, Ids> courses;
  for (Id id = 0; id < sections.size(); ++id)
    if (!sections[id].course.empty()) courses[sections[id].course].push_back(id);
  Batch<PairRule> pairs;
  for (const auto& [course, ids] : courses) {
    if (ids.size() < 2 || ids.size() > StrainWeights::huge_course) continue;
    const double share = std::min(1.0, StrainWeights::large_course / static_cast<double>(ids.size()));
    pairs.add({{Origin::course, ids.front()}, PairRule::apart, 0, share * compiled.semester.strain.overlap});
    for (const Id id : ids) pairs.add_member(compiled.member(id, id));
  }
  return pair_rules(std::move(pairs));
}

}  // namespace

void CompiledSemester::add_constraints(bool priced) {
  const StrainWeights* strain = priced && semester.style == Style::balanced ? &semester.strain : nullptr;
  instance_.constraints.push_back(agendas_of(strain));
  instance_.tuning = tuning_for(semester.weights, strain, !planned_.empty());
  std::vector<Member> users;
  for (Id id = 0; instance_.rooms() != 0 && id < semester.sections.size(); ++id)
    if (instance_.room_list_of[class_of(id)] != 0) users.push_back(member(id, id));
  if (!users.empty()) instance_.constraints.push_back(room_use(instance_, std::move(users)));
  if (std::vector<Limit> all = limits_of(*this); !all.empty())
    instance_.constraints.push_back(window_limits(std::move(all)));
  if (std::ranges::any_of(semester.rules, is_about_choices)) list_offers();
  add_rules(*this, instance_);
  if (!semester.students.empty()) add_students();
  if (strain != nullptr) instance_.constraints.push_back(overlaps_of(*this));
  if (strain != nullptr) instance_.constraints.push_back(spread(instance_, *strain));
  if (std::vector<Charge> all = charges_of(*this); !all.empty())
    instance_.constraints.push_back(charges(std::move(all)));
}

}  // namespace horario::detail
