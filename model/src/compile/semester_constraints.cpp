// Each table of a semester, as constraints.
#include "base/flat_map.hpp"
#include "compile/semester.hpp"
#include "constraints/kinds.hpp"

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

Tuning tuning_for(const Weights& weights, const StrainWeights* strain) {
  // What a poor move costs under these weights, in units of the default cost's.
  double scale = (weights.idle + weights.day / 60) / 2 * std::max(1.0, weights.professor);
  if (strain != nullptr) scale += (strain->idle + strain->day / 60) * std::max(1.0, strain->professor);
  if (scale <= 0) scale = 1;
  return {45 * scale, 6 * scale, strain != nullptr ? semester_work<26> : semester_work<48>, 60,
          weights.passing + 10};
}

/// A load is added up by the week, whatever the dates.
template <class Head>
void add_courses(const CompiledSemester& compiled, const std::vector<Ids>& courses, Batch<Head>& batch) {
  for (Id course = 0; course < courses.size(); ++course)
    for (const Id id : courses[course])
      batch.add_member(
          {compiled.class_of(id), course,
           std::is_same_v<Head, LoadRule> ? compiled.semester.sections[id].weeks : compiled.runs(id)});
}

Kind agendas_of(const CompiledSemester& compiled, const StrainWeights* strain) {
  const Semester& semester = compiled.semester;
  Batch<Agenda> batch;
  batch.reserve(semester.professors.size() + semester.cohorts.size(), 4 * semester.sections.size());
  for (Id id = 0; id < semester.professors.size(); ++id) {
    if (compiled.taught_by(id).empty()) continue;
    batch.add(
        {{Origin::professor, id}, semester.weights.professor, strain != nullptr ? strain->professor : 0});
    for (Id course = 0; const Id section : compiled.taught_by(id))
      batch.add_member({compiled.class_of(section), course++, compiled.runs(section)});
  }
  for (Id id = 0; id < semester.cohorts.size(); ++id) {
    batch.add({{Origin::cohort, id}, 1, 1});
    add_courses(compiled, semester.cohorts[id].courses, batch);
  }
  return agendas(std::move(batch), semester.weights, strain);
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
        for (const Id section : cohort.courses[course])
          for (const CompiledSemester::Reliance& reliance : compiled.reliances(section)) {
            if (reliance.window != window) continue;
            if (limit.uses.empty()) limit.uses.reserve(2 * cohort.courses.size());
            limit.uses.push_back({course, compiled.class_of(section), &reliance.blocks});
          }
      if (!limit.uses.empty()) all.push_back(std::move(limit));
    }
  return all;
}

std::vector<Charge> charges_of(const CompiledSemester& compiled) {
  std::vector<Charge> all;
  for (const Unavailable& row : compiled.semester.unavailable) {
    if (!row.cost) continue;
    Charge& charge = all.emplace_back(Charge{compiled.instance.times.overlapping(row.span), *row.cost});
    if (row.professor)
      for (const Id section : compiled.taught_by(*row.professor))
        charge.events.push_back(compiled.class_of(section));
    for (Id room = 0; !row.professor && room < compiled.instance.rooms(); ++room)
      if (compiled.room_name(room) == row.room) charge.room = room;
  }
  return all;
}

/// Sections of one course that overlap leave students no choice.
Kind overlaps_of(const CompiledSemester& compiled) {
  const std::vector<Section>& sections = compiled.semester.sections;
  FlatMap<std::string_view, Ids> courses;
  for (Id id = 0; id < sections.size(); ++id)
    if (!sections[id].course.empty() && !is_stand_in(sections[id]))
      courses[sections[id].course].push_back(id);
  Batch<PairRule> pairs;
  for (const auto& [course, ids] : courses) {
    if (ids.size() < 2 || ids.size() > StrainWeights::huge_course) continue;
    const double share = std::min(1.0, StrainWeights::large_course / static_cast<double>(ids.size()));
    pairs.add({{Origin::course, ids.front()}, PairRule::apart, 0, share * compiled.semester.strain.overlap});
    for (const Id id : ids) pairs.add_member({compiled.class_of(id), id, compiled.runs(id)});
  }
  return pair_rules(std::move(pairs));
}

void add_rules(const CompiledSemester& compiled, Instance& instance) {
  // In the order of Rule::Kind.
  constexpr std::array relations{PairRule::apart,      PairRule::same_days, PairRule::different_days,
                                 PairRule::same_start, PairRule::before,    PairRule::min_gap};
  constexpr std::array measures{LoadRule::days, LoadRule::minutes, LoadRule::run_length, LoadRule::lunch};
  Batch<PairRule> pairs;
  Batch<LoadRule> loads;
  for (Id id = 0; id < compiled.semester.rules.size(); ++id) {
    const Rule& rule = compiled.semester.rules[id];
    const auto kind = static_cast<std::size_t>(rule.kind);
    const double cost = rule.cost.value_or(forbidden);
    if (cost == 0 || rule.courses.empty()) continue;
    if (kind < relations.size()) {
      pairs.add(
          {{Origin::rule, id}, relations[kind], rule.kind == Rule::Kind::min_gap ? rule.amount : 0, cost});
      add_courses(compiled, rule.courses, pairs);
      const Scope scope = pairs.scope(pairs.size() - 1);
      instance.plain = instance.plain && events_of(scope).size() == scope.size();
    } else {
      const LoadRule::Measure measure = measures[kind - relations.size()];
      const int unit = measure == LoadRule::days || measure == LoadRule::lunch ? 1 : 60;
      loads.add({{Origin::rule, id},
                 measure,
                 rule.amount,
                 compiled.semester.weights.passing,
                 rule.span,
                 rule.cohort.has_value(),
                 1,
                 cost,
                 unit});
      add_courses(compiled, rule.courses, loads);
    }
  }
  if (pairs.size() != 0) instance.constraints.push_back(pair_rules(std::move(pairs)));
  if (loads.size() != 0) instance.constraints.push_back(load_rules(std::move(loads)));
}

}  // namespace

void CompiledSemester::add_constraints(bool priced) {
  const StrainWeights* strain = priced && semester.style == Style::balanced ? &semester.strain : nullptr;
  instance.tuning = tuning_for(semester.weights, strain);
  instance.constraints.push_back(agendas_of(*this, strain));
  std::vector<Member> users;
  for (Id id = 0; instance.rooms() != 0 && id < semester.sections.size(); ++id)
    if (instance.room_list_of[class_of(id)] != 0) users.push_back({class_of(id), id, runs(id)});
  if (!users.empty()) instance.constraints.push_back(room_use(instance, std::move(users)));
  if (std::vector<Limit> all = limits_of(*this); !all.empty())
    instance.constraints.push_back(window_limits(std::move(all)));
  add_rules(*this, instance);
  if (strain != nullptr) instance.constraints.push_back(overlaps_of(*this));
  if (strain != nullptr) instance.constraints.push_back(spread(instance, *strain));
  if (std::vector<Charge> all = charges_of(*this); !all.empty())
    instance.constraints.push_back(charges(std::move(all)));
}

}  // namespace horario::detail
